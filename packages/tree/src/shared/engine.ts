import type { Comparator, KeyRange } from '@pbds/core-policies';
import {
  builtInName,
  checkEntry,
  compareNaturally,
  kindOf,
  OrderedEngine,
  unorderedError,
  type KeyKind,
} from '@pbds/core-policies/authoring';
import type { TreePolicies } from '../policies/options.js';
import { checkedCompare } from './checked-compare.js';
import { spanOfPrefix } from './prefix.js';
import { append, createItems, lengthOf, type Run } from './runs/run.js';
import { sortRun } from './runs/sort.js';

const RANGE_FIELDS = ['gt', 'gte', 'lt', 'lte', 'reverse', 'offset', 'limit', 'prefix'];

/** What becomes of a key that equals a stored one: it is merged, counted, or kept after it. */
export type Ties = 'merge' | 'count' | 'keep';

/** Natural comparisons that never throw: a key that does not compare is merely unequal. */
const lenientAscending = (a: unknown, b: unknown): number => orUnequal(compareNaturally(a, b));
const lenientDescending = (a: unknown, b: unknown): number => lenientAscending(b, a);
const orUnequal = (order: number): number => (order === order ? order : 1);

/**
 * What the four comparison trees share: the order, the checks on keys, and bulk loading.
 *
 * Under the natural order or its reverse all keys have one `kind`, which the first key fixes until
 * the tree is empty again. Under any other order the kind is `'custom'`.
 */
export abstract class TreeEngine<K, V, S> extends OrderedEngine<K, V, S> {
  kind: KeyKind | 'custom';
  /** Whether the order is `reverseOrder()`. */
  readonly descending: boolean;
  /** The comparator of inserts and ordered queries. */
  readonly compare: Comparator<K>;

  constructor(
    isSet: boolean,
    readonly policies: Readonly<TreePolicies<K, V, S>>,
    readonly ties: Ties = 'merge',
  ) {
    super(isSet, policies.summary);
    const name = builtInName(policies.compare);
    this.descending = name === 'reverseNaturalOrder';
    this.compare = policies.compare;
    this.kind = this.descending || name === 'naturalOrder' ? 'number' : 'custom';
  }

  abstract get(key: K): V | undefined;
  abstract has(key: K): boolean;
  /** A `compare` of the caller's own may move the boundary among arrays with one first element. */
  abstract override rank(key: K, inclusive: boolean, compare?: Comparator<K>): number;
  /** Fills the empty structure from a sorted run that is not empty. It may keep the arrays. */
  abstract build(run: Run<K>): void;

  /** The comparator of `get`, `has`, `find` and `delete`. */
  get lookupCompare(): Comparator<K> {
    if (this.kind === 'custom') return this.compare;
    return this.descending ? lenientDescending : lenientAscending;
  }

  get comparesLikeMap(): boolean {
    return this.kind !== 'custom' && this.kind !== 'date' && this.kind !== 'array';
  }

  override get equality(): unknown {
    return this.kind === 'custom' ? this.compare : 'naturalOrder';
  }

  /** Whether `key` is of the kind that the tree holds. */
  admits(key: K): boolean {
    const { kind } = this;
    if (kind === 'number') return typeof key === 'number' && key === key;
    return kind === 'custom' || kind === kindOf(key);
  }

  /** Throws unless `key` has a place in the order. */
  checkKey(key: K): void {
    if (this.admits(key) || (this.size === 0 && kindOf(key))) return;
    throw unorderedError(key, this.size > 0 ? this.cursorAt(0)!.key : key);
  }

  /** Checks a key that is about to be inserted, and gives the form in which it is stored. */
  admit(key: K): K {
    this.checkUnlocked();
    if (this.size === 0) this.admitFirst(key);
    else if (!this.admits(key)) this.checkKey(key);
    return this.normalize(key);
  }

  compareKeys(a: K, b: K): number {
    if (this.kind === 'custom') return checkedCompare(this.compare, a, b);
    return this.descending ? compareNaturally(b, a) : compareNaturally(a, b);
  }

  /** A bound may be a leading part of a tuple, which the order takes as a key. */
  override readRange(range?: KeyRange<unknown>): KeyRange<K> {
    return super.readRange(range as KeyRange<K>, RANGE_FIELDS);
  }

  override span(range: KeyRange<K> & { prefix?: unknown }): [from: number, to: number] {
    const bounded = super.span(range);
    if (range.prefix === undefined) return bounded;
    const [start, end] = spanOfPrefix(this as TreeEngine<unknown, unknown, unknown>, range.prefix);
    const from = Math.max(bounded[0], start);
    return [from, Math.max(from, Math.min(bounded[1], end))];
  }

  /** Sorts the input and builds the structure in one go. Of equal keys, the first stays. */
  load(items: Iterable<unknown>): void {
    let run: Run<K> | undefined;
    for (const item of items) {
      if (!this.isSet) checkEntry(item);
      const key = (this.isSet ? item : (item as [K, V])[0]) as K;
      if (run === undefined) {
        this.admitFirst(key);
        run = this.createRun();
      } else if (!this.admits(key)) {
        throw unorderedError(key, this.keyIn(run, 0));
      }
      const stored = this.normalize(key);
      append(run, this.checkedCodeOf(stored), stored, this.isSet ? stored : (item as [K, V])[1], 1);
    }
    if (run !== undefined) this.build(sortRun(this as TreeEngine<K, unknown, unknown>, run));
  }

  copyInto(target: this): void {
    target.fill(this.runOf(this), this.kind);
  }

  /** As `build`, for a run of any length whose keys are of a known kind. */
  fill(run: Run<K>, kind: this['kind']): void {
    this.kind = kind;
    if (lengthOf(run) > 0) this.build(run);
  }

  /** An empty run with the arrays that this structure keeps for its kind of key. */
  createRun(): Run<K> {
    const items = this.isSet ? null : createItems();
    return { codes: null, keys: createItems(), items, counts: null };
  }

  /** The entries of a tree that has this order and kind, as this structure would keep them. */
  runOf(source: TreeEngine<K, V, S>): Run<K> {
    const run = this.createRun();
    source.forEach((value, key) => append(run, this.codeOf(key), key, value, 1), null);
    return run;
  }

  /** Meaningless unless runs have codes. */
  codeOf(_key: K): number {
    return 0;
  }

  /** The code of a key that passed `checkKey`. Throws if it does not compare with the stored keys. */
  checkedCodeOf(key: K): number {
    return this.codeOf(key);
  }

  keyIn({ codes, keys }: Run<K>, index: number): K {
    if (keys !== null) return keys[index];
    return (this.descending ? 0 - codes![index] : codes![index]) as K;
  }

  valueIn(run: Run<K>, index: number): V {
    return (run.items === null ? this.keyIn(run, index) : run.items[index]) as V;
  }

  /** The order of entry `i` of one run and entry `j` of another. */
  compareEntries(a: Run<K>, i: number, b: Run<K>, j: number, compare = this.compare): number {
    return checkedCompare(compare, a.keys![i], b.keys![j]);
  }

  /** As `compareEntries` within one run, and sure to throw for keys of different kinds. */
  compareNeighbours(run: Run<K>, i: number, j: number): number {
    return this.compareEntries(run, i, run, j);
  }

  /** The indexes of a run in key order, ties in their own. */
  sortedIndexes(run: Run<K>): number[] {
    return [...run.keys!.keys()].sort((i, j) => this.compareEntries(run, i, run, j));
  }

  private admitFirst(key: K): void {
    this.checkKey(key);
    // Comparing the key with itself shows up a boolean comparator, or a NaN, before it is stored.
    if (this.kind === 'custom') checkedCompare(this.compare, key, key);
    else this.kind = kindOf(key)!;
  }

  /** Stores -0 as 0, as `Map` does, unless a user's comparator might tell them apart. */
  private normalize(key: K): K {
    return this.kind === 'number' && key === 0 ? (0 as K) : key;
  }
}
