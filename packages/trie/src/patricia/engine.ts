/*
 * A PATRICIA trie (Morrison, 1968) with as many children a node as its keys need.
 *
 * A key is read as labels: one for each symbol, and then END, so that no key is a prefix of
 * another. Keys are stored in the leaves alone. A branch stores only the index of the label that
 * tells its children apart, and a search skips the labels between branches. So it ends by
 * comparing the whole key with one leaf, and no branch can keep a removed key alive.
 *
 * Invariants:
 * - The root has depth 0 and is never replaced. Every other branch has two children or more.
 * - Depths rise downwards. The keys below a branch agree on all labels before its depth, and each
 *   lies under its own label at that depth.
 * - Every node knows its parent, and every branch its number of entries.
 * - Every ancestor of a branch with a stale summary is stale.
 *
 * Each write finishes its calls to the access policy before it changes anything. A read changes
 * nothing but what it caches in a branch: a summary, or the order of its contents by weight.
 */
import type { ContainerIterator, KeyRange } from '@pbds/core-policies';
import {
  builtInName,
  checkEntry,
  foreignHandleError,
  OrderedEngine,
  STALE,
  type Projection,
} from '@pbds/core-policies/authoring';
import { readOptions, type TrieOptions, type TriePolicies } from '../policies/options.js';
import { Branch, SummarizedBranch, type TrieNode } from './branch.js';
import { cursorOf, TrieCursor } from './cursor.js';
import { Entry } from './entry.js';
import { Finder } from './finder.js';
import { TrieIterator } from './iterator.js';
import { KeyReader, SAME } from './key-reader.js';
import { entryAt, firstEntry, lastEntry, ownerOf, parentOf, rankOfNode } from './navigation.js';
import { hasBound, RANGE_FIELDS, type TrieRange } from './range.js';
import { copy, cut, merge, prune, rebuild, releaseAll } from './restructure.js';
import { TrieView } from './view.js';

/** The engine of both `TrieMap` and `TrieSet`. */
export class TrieEngine<K, V, S> extends OrderedEngine<K, V, S> {
  readonly policies: TriePolicies<K, V, S>;
  readonly reader: KeyReader<K>;
  readonly root: Branch<K, V>;
  readonly finder: Finder<K, V>;

  constructor(isSet: boolean, options: TrieOptions<K, V, S> | null | undefined) {
    const policies = readOptions(options);
    super(isSet, policies.summary);
    this.policies = policies;
    this.reader = new KeyReader(this.policies.access);
    this.root = this.createBranch(0, this);
    this.finder = new Finder(this.root, this.reader);
  }

  get comparesLikeMap(): boolean {
    return this.reader.readsStrings;
  }

  override get equality(): unknown {
    const { access } = this.policies;
    return builtInName(access) ?? access;
  }

  find(key: K): TrieCursor<K, V> | undefined {
    return cursorOf(this.finder.entryOf(key));
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    const { size } = this;
    const entry = this.findOrAddEntry(key, value);
    const added = this.size > size;
    if (overwrite && !added) this.write(entry, value);
    return added;
  }

  override findOrInsert(key: K, value: V): TrieCursor<K, V> {
    return new TrieCursor(this.findOrAddEntry(key, value));
  }

  /** Replaces an entry's value. */
  write(entry: Entry<K, V>, value: V): void {
    entry.value = value;
    if (this.summary === undefined) return;
    this.revision++;
    this.markStale(entry.parent);
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const entry = this.finder.entryOf(key);
    if (entry !== null) this.detach(entry);
    return entry !== null;
  }

  removeAt(rank: number): void {
    this.detach(entryAt(this.root, rank));
  }

  rank(key: K, inclusive: boolean): number {
    const gap = this.finder.gapAt(key, inclusive);
    return gap === null ? 0 : rankOfNode(gap[0]) + (gap[1] ? gap[0].size : 0);
  }

  override nearest(key: K, below: boolean, inclusive: boolean): TrieCursor<K, V> | undefined {
    return cursorOf(this.finder.nearest(key, below, inclusive));
  }

  override rankBeyond(key: K, step: 1 | -1): number {
    const entry = this.finder.beyond(key, step);
    return entry !== null ? rankOfNode(entry) : step > 0 ? this.size : -1;
  }

  /** Throws for a key that could not be inserted, which is how a `Bookmark` recognises one. */
  compareKeys(a: K, b: K): number {
    this.reader.validate(a);
    this.reader.validate(b);
    return this.reader.compare(a, b);
  }

  /** The cursors of up to `limit` keys that `key` starts with, the longest first. */
  prefixesOf(key: K, limit: number): TrieCursor<K, V>[] {
    return this.finder.prefixesOf(key, limit).map((entry) => new TrieCursor(entry));
  }

  cursorAt(rank: number): TrieCursor<K, V> | undefined {
    return rank >= 0 && rank < this.size ? new TrieCursor(entryAt(this.root, rank)) : undefined;
  }

  rankOf(cursor: unknown): number {
    if (cursor instanceof TrieCursor && ownerOf(cursor.entry) === this) {
      return rankOfNode(cursor.entry);
    }
    throw foreignHandleError();
  }

  override readRange(range?: TrieRange<K>): TrieRange<K> {
    return super.readRange(range, RANGE_FIELDS);
  }

  override withOwnBounds(range: TrieRange<K>): TrieRange<K> {
    if (!this.hasEditableKeys) return range;
    // A trie's prefix is a key, and is copied as the bounds are.
    const own: { prefix?: K | undefined } & KeyRange<K> = super.withOwnBounds(range);
    own.prefix = this.copyBound(range.prefix);
    return own;
  }

  protected override copyBound(bound: K | undefined): K | undefined {
    return bound === undefined ? bound : this.reader.snapshot(bound);
  }

  override span(range: TrieRange<K>): [from: number, to: number] {
    const bounded = super.span(range);
    if (range.prefix === undefined) return bounded;
    const subtree = this.finder.subtreeOf(range.prefix);
    if (subtree === null) return [0, 0];
    const start = rankOfNode(subtree);
    const from = Math.max(bounded[0], start);
    return [from, Math.max(from, Math.min(bounded[1], start + subtree.size))];
  }

  /** A prefix alone needs no ranks: its subtree knows its size. */
  count(range?: TrieRange<K>): number {
    const bounds = this.readRange(range);
    if (bounds.prefix !== undefined && !hasBound(bounds)) {
      return this.finder.subtreeOf(bounds.prefix)?.size ?? 0;
    }
    const [from, to] = this.page(bounds);
    return to - from;
  }

  iterate<T>(range: TrieRange<K>, projection: Projection): ContainerIterator<T> {
    return new TrieIterator<K, V, T>(this, range, projection)[Symbol.iterator]();
  }

  load(items: Iterable<unknown>): void {
    for (const item of items) {
      if (this.isSet) {
        this.put(item as K, item as V, false);
      } else {
        checkEntry(item);
        this.put((item as [K, V])[0], (item as [K, V])[1], true);
      }
    }
  }

  copyInto(target: this): void {
    copy(this.root, target.root);
    target.changed();
  }

  /** Removes a range in place. Two splits and a join would call the access policy midway. */
  deleteRange(range: TrieRange<K>): number {
    const [from, to] = this.spanToDelete(range);
    if (from === to) return 0;
    prune(this.root, from, to);
    this.changed();
    return to - from;
  }

  removeFlagged(flags: Uint8Array): void {
    prune(this.root, 0, this.size, flags);
    this.changed();
  }

  splitAt(rank: number, target: this): void {
    cut(this.root, rank, target.root);
    this.changed();
    target.changed();
  }

  absorb(other: this, below: boolean): void {
    const { reader, root } = this;
    if (this.size === 0) {
      rebuild(root, other.root.edges());
    } else {
      const [low, high] = below ? [other.root, root] : [root, other.root];
      const lowKey = lastEntry(low).key;
      const highKey = firstEntry(high).key;
      const depth = Math.max(0, reader.mismatch(lowKey, highKey, 0));
      const lowLabel = reader.labelOf(lowKey, depth);
      const highLabel = reader.labelOf(highKey, depth);
      rebuild(root, merge(low, high, { depth, lowLabel, highLabel }));
    }
    rebuild(other.root, []);
    this.changed();
    other.changed();
  }

  clear(): void {
    releaseAll(this.root);
    this.changed();
  }

  view(): TrieView<K, V, S> {
    return new TrieView<K, V, S>(this, this.root);
  }

  top(): Branch<K, V> {
    return this.root;
  }

  partCount(branch: Branch<K, V>): number {
    return branch.degree;
  }

  childAt(branch: Branch<K, V>, part: number): Branch<K, V> | null {
    const child = branch.childAt(part);
    return child.isEntry ? null : child;
  }

  keyAt(branch: Branch<K, V>, part: number): K {
    return (branch.childAt(part) as Entry<K, V>).key;
  }

  valueAt(branch: Branch<K, V>, part: number): V {
    return (branch.childAt(part) as Entry<K, V>).value;
  }

  private createBranch(depth: number, parent: object): Branch<K, V> {
    return this.summary ? new SummarizedBranch(depth, parent) : new Branch(depth, parent);
  }

  /** The entry of a key, which is added with `value` if it is absent. */
  private findOrAddEntry(key: K, value: V): Entry<K, V> {
    this.checkUnlocked();
    const { reader, finder } = this;
    const length = reader.validate(key);
    const { stop, matched } = finder.descend(key, length);
    // The descent checked every label up to a branch that lacks the next, so the key belongs there.
    if (!stop.isEntry && stop.depth === matched) {
      return this.attach(stop, reader.labelAt(key, length, stop.depth), key, value);
    }
    // Otherwise only a stored key can tell where the new one leaves the path.
    const closest = firstEntry(stop);
    const depth = reader.mismatch(key, closest.key, matched);
    if (depth === SAME) return closest;
    return this.branchOff(closest, depth, reader.labelAt(key, length, depth), key, value);
  }

  /** Adds a key that first differs from an entry's at `depth`, where it has `label`. */
  private branchOff(
    closest: Entry<K, V>,
    depth: number,
    label: number,
    key: K,
    value: V,
  ): Entry<K, V> {
    // Climb to the last branch whose depth is not beyond the difference.
    let sibling: TrieNode<K, V> = closest;
    let branch = closest.parent!;
    for (; branch.depth > depth; branch = branch.above) sibling = branch;
    if (branch.depth === depth) return this.attach(branch, label, key, value);

    const siblingLabel = this.reader.labelOf(closest.key, depth);
    const fork = this.createBranch(depth, branch);
    const entry = new Entry(key, value, fork);
    if (label < siblingLabel) fork.setPair(label, entry, siblingLabel, sibling);
    else fork.setPair(siblingLabel, sibling, label, entry);
    fork.size = sibling.size + 1;
    branch.replaceAt(branch.positionOf(sibling), fork);
    sibling.parent = fork;
    this.resize(branch, 1);
    return entry;
  }

  /** Adds an entry as a branch's child, under a label that is not in use. */
  private attach(branch: Branch<K, V>, label: number, key: K, value: V): Entry<K, V> {
    const entry = new Entry(key, value, branch);
    branch.insert(label, entry);
    this.resize(branch, 1);
    return entry;
  }

  /** Removes an entry. A branch that is left with one child gives way to that child. */
  private detach(entry: Entry<K, V>): void {
    const branch = entry.parent!;
    branch.removeAt(branch.positionOf(entry));
    entry.release();
    this.resize(branch, -1);
    if (branch.depth > 0 && branch.degree === 1) {
      const { above } = branch;
      const heir = branch.childAt(0);
      above.replaceAt(above.positionOf(branch), heir);
      heir.parent = above;
    }
  }

  /** Records that a branch gained or lost an entry. */
  private resize(branch: Branch<K, V>, change: 1 | -1): void {
    if (this.summary) this.markStale(branch);
    for (; branch.depth > 0; branch = branch.above) branch.size += change;
    branch.size += change;
    this.changed();
  }

  private markStale(branch: Branch<K, V> | null): void {
    for (; branch !== null && branch.summary !== STALE; branch = parentOf(branch)) {
      branch.forgetSummary();
    }
  }

  private changed(): void {
    this.size = this.root.size;
    this.version++;
  }
}
