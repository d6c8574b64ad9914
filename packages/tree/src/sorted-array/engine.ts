/* One leaf with all entries in key order. An entry's rank is its index. */
import type { ContainerIterator, KeyRange } from '@pbds/core-policies';
import { foreignHandleError, STALE, type Projection } from '@pbds/core-policies/authoring';
import { NOBODY } from '../counted/owner.js';
import { childAt, partCount, type BinarySubtree } from '../shared/binary/parts.js';
import { BinaryView } from '../shared/binary/view.js';
import { CodedEngine } from '../shared/coded/engine.js';
import type { KeyedNode } from '../shared/coded/node.js';
import { search } from '../shared/coded/search.js';
import { SortedArrayCursor } from './cursor.js';
import { SortedArrayIterator } from './iterator.js';
import { Midpoint } from './midpoint.js';

/** A copy of the entries `[from, to)`, in arrays with no room to spare. */
function copyOf<K>(run: KeyedNode<K>, from = 0, to = run.width): KeyedNode<K> {
  return run.slice(NOBODY, from, to);
}

export class SortedArrayEngine<K, V, S> extends CodedEngine<K, V, S> {
  /** While it is empty, it may have the arrays of another kind of key. */
  run: KeyedNode<K> = this.createLeaf();
  /** The greatest size since the arrays were last copied, which their capacity follows. */
  private peak = 0;

  protected get lastNode(): KeyedNode<K> {
    return this.run;
  }

  get(key: K): V | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.valueIn(this.run, index);
  }

  has(key: K): boolean {
    return this.indexOf(key) >= 0;
  }

  find(key: K): SortedArrayCursor<K, V> | undefined {
    return this.cursorAt(this.indexOf(key));
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    const found = this.searchOrInsert(key, value);
    if (found >= 0 && overwrite && !this.isSet) this.setValue(found, value);
    return found < 0;
  }

  override findOrInsert(key: K, value: V): SortedArrayCursor<K, V> {
    const found = this.searchOrInsert(key, value);
    return new SortedArrayCursor(this, found < 0 ? ~found : found);
  }

  /** The index of a present key, or the complement of the index at which it has been inserted. */
  private searchOrInsert(key: K, value: V): number {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    if (this.size === 0) this.run = this.createLeaf();
    const found = search(this, this.run, key, code, this.compare, 0);
    if (found < 0) {
      this.run.insertEntry(~found, value, { key, code });
      this.changed();
    }
    return found;
  }

  setValue(index: number, value: V): void {
    this.run.items![index] = value;
    if (this.run.summary !== STALE) (this.run.summary as Midpoint).markStale(index);
    this.revision++;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const index = this.indexOf(key);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(rank: number): void {
    this.run.remove(rank);
    this.changed();
    if (this.size * 4 + 16 < this.peak) this.setRun(copyOf(this.run));
  }

  rank(key: K, inclusive: boolean): number {
    this.checkKey(key);
    if (this.size === 0) return 0;
    const code = this.checkedCodeOf(key);
    return ~search(this, this.run, key, code, this.compare, inclusive ? 1 : -1);
  }

  partitionPoint(isBefore: (key: K) => boolean): number {
    return this.partitionPointIn(this.run, isBefore);
  }

  cursorAt(rank: number): SortedArrayCursor<K, V> | undefined {
    return rank < 0 || rank >= this.size ? undefined : new SortedArrayCursor(this, rank);
  }

  rankOf(cursor: unknown): number {
    if (cursor instanceof SortedArrayCursor && cursor.engine === this) return cursor.rank;
    throw foreignHandleError();
  }

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new SortedArrayIterator(this, range, projection).start();
  }

  removeFlagged(flags: Uint8Array): void {
    const kept = this.createLeaf();
    for (let index = 0; index < this.size; index++)
      if (!flags[index]) kept.pushFrom(this.run, index);
    this.setRun(copyOf(kept));
  }

  protected build(runs: KeyedNode<K>[]): void {
    const all = this.createLeaf();
    for (const run of runs)
      for (let index = 0; index < run.width; index++) all.pushFrom(run, index);
    this.setRun(copyOf(all));
  }

  copyInto(target: this): void {
    target.kind = this.kind;
    target.setRun(copyOf(this.run));
  }

  splitAt(rank: number, target: this): void {
    target.kind = this.kind;
    target.setRun(copyOf(this.run, rank));
    this.setRun(copyOf(this.run, 0, rank));
  }

  absorb(other: this, below: boolean): void {
    this.kind = other.kind;
    const [lower, upper] = below || this.size === 0 ? [other, this] : [this, other];
    if (upper.size > 0) lower.run.append(upper.run);
    this.setRun(lower.run);
    other.clear();
  }

  clear(): void {
    this.setRun(this.createLeaf());
  }

  view(): BinaryView<K, V, S> {
    return new BinaryView<K, V, S>(this, this.top());
  }

  top(): Midpoint {
    if (this.summary === undefined) return new Midpoint(0, this.size);
    // The leaf's cache holds the midpoints, so any insert or removal drops them.
    if (this.run.summary === STALE) this.run.summary = new Midpoint(0, this.size);
    return this.run.summary as Midpoint;
  }

  partCount(node: BinarySubtree): number {
    return partCount(node);
  }

  childAt(node: BinarySubtree, part: number): BinarySubtree | null {
    return childAt(node, part);
  }

  keyAt(node: Midpoint): K {
    return this.keyIn(this.run, node.index);
  }

  valueAt(node: Midpoint): V {
    return this.valueIn(this.run, node.index);
  }

  private indexOf(key: K): number {
    if (this.size === 0 || !this.admits(key)) return -1;
    return search(this, this.run, key, this.codeOf(key), this.lookupCompare, 0);
  }

  private setRun(run: KeyedNode<K>): void {
    this.run = run;
    this.peak = 0;
    this.changed();
  }

  private changed(): void {
    this.size = this.run.width;
    this.peak = Math.max(this.peak, this.size);
    this.version++;
  }
}
