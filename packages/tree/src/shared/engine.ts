import type { Comparator, KeyRange, Leading, MapCursor } from '@pbds/core-policies';
import {
  builtInName,
  checkEntry,
  compareNaturally,
  copyKey,
  kindOf,
  OrderedEngine,
  unorderedError,
  type KeyKind,
} from '@pbds/core-policies/authoring';
import type { TreePolicies } from '../policies/options.js';
import { checkedCompare } from './checked-compare.js';
import { isLeading, sideOf } from './leading.js';
import { spanOfPrefix } from './prefix.js';
import { checkShortBound } from './short-bound.js';

const RANGE_FIELDS = ['gt', 'gte', 'lt', 'lte', 'reverse', 'offset', 'limit', 'prefix'];

type AnyTree = TreeEngine<unknown, unknown, unknown>;

/** What becomes of a key that equals a stored one: it is merged, or kept after it. */
export type Ties = 'merge' | 'keep';

/** Gives `add` some entries, one by one. */
export type Source<K> = (add: (key: K, value: unknown) => void) => void;

/** Natural comparisons that never throw: a key that does not compare is merely unequal. */
function lenientAscending(a: unknown, b: unknown): number {
  const order = compareNaturally(a, b);
  return order === order ? order : 1;
}
const lenientDescending = (a: unknown, b: unknown): number => lenientAscending(b, a);

/**
 * What the four comparison trees share: the order, and the checks on keys.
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
  /** How many keys pass `isBefore`, which holds for the keys up to some rank and for no others. */
  abstract partitionPoint(isBefore: (key: K) => boolean): number;
  /** Fills the empty structure, in O(n), with entries of its `kind` that come in key order. */
  abstract fill(source: Source<K>): void;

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
    return kind === 'custom' ? !isLeading(key) : kind === kindOf(key);
  }

  /** Throws unless `key` has a place in the order. */
  checkKey(key: K): void {
    if (this.admits(key) || (this.size === 0 && kindOf(key))) return;
    if (isLeading(key)) {
      throw new TypeError('leading(…) is a bound for queries, and cannot stand for a whole key.');
    }
    throw unorderedError(key, this.size > 0 ? this.cursorAt(0)!.key : key);
  }

  /** Checks a key that is about to be inserted, and gives the form in which it is stored. */
  admit(key: K): K {
    this.checkUnlocked();
    if (this.size === 0) this.admitFirst(key);
    else if (!this.admits(key)) this.checkKey(key);
    return this.normalize(key);
  }

  /** Throws unless the `high` of an interval is of the kind of its `low`, which has been admitted. */
  checkOtherEnd(high: K, low: K): void {
    if (this.admits(high)) return;
    this.checkKey(high);
    throw unorderedError(high, low);
  }

  compareKeys(a: K, b: K): number {
    if (this.kind === 'custom') return checkedCompare(this.compare, a, b);
    return this.descending ? compareNaturally(b, a) : compareNaturally(a, b);
  }

  /** As `rank`, for a key or a `leading` bound. */
  rankOfBound(bound: K | Leading, inclusive: boolean): number {
    if (!isLeading(bound)) return this.rank(bound, inclusive);
    const side = sideOf(this.compare, bound.parts, 'leading(…)');
    return this.partitionPoint(inclusive ? (key) => side(key) <= 0 : (key) => side(key) < 0);
  }

  /** As `nearest`, for a key or a `leading` bound. */
  nearestToBound(
    bound: K | Leading,
    below: boolean,
    inclusive: boolean,
  ): MapCursor<K, V> | undefined {
    if (!isLeading(bound)) return this.nearest(bound, below, inclusive);
    const rank = this.rankOfBound(bound, below === inclusive);
    return this.cursorAt(below ? rank - 1 : rank);
  }

  /** The result's bounds are typed as keys, but may be any that a `TreeRange` allows. */
  override readRange(range?: KeyRange<unknown>): KeyRange<K> {
    return super.readRange(range as KeyRange<K>, RANGE_FIELDS);
  }

  /** The natural order cannot tell a key from its copy, so it need not be asked. */
  override copyBound<B extends K | undefined>(bound: B): B {
    return this.kind === 'custom' ? (super.copyBound(bound) as B) : copyKey(bound);
  }

  override span(range: KeyRange<K> & { prefix?: unknown }): [from: number, to: number] {
    const { gt, gte, lt, lte, prefix } = range;
    let from = 0;
    let to = this.size;
    if (gt !== undefined) from = this.rankOfEnd(gt, true);
    if (gte !== undefined) from = this.rankOfEnd(gte, false);
    if (lt !== undefined) to = this.rankOfEnd(lt, false);
    if (lte !== undefined) to = this.rankOfEnd(lte, true);
    if (prefix !== undefined) {
      const [start, end] = spanOfPrefix(this as AnyTree, prefix);
      from = Math.max(from, start);
      to = Math.min(to, end);
    }
    return [from, Math.max(from, to)];
  }

  /** Checks the entries of a constructor's argument, and gives them to `add` as they are stored. */
  protected readItems(items: Iterable<unknown>, add: (key: K, value: V) => void): void {
    let isFirst = true;
    let first: K | undefined;
    for (const item of items) {
      if (!this.isSet) checkEntry(item);
      let key = (this.isSet ? item : (item as [K, V])[0]) as K;
      if (isFirst) this.admitFirst((first = key));
      else if (!this.admits(key)) throw unorderedError(key, first);
      isFirst = false;
      key = this.normalize(key);
      add(key, (this.isSet ? key : (item as [K, V])[1]) as V);
    }
  }

  /** As `rankOfBound`, for an end of a range, which may also be a short tuple. */
  private rankOfEnd(bound: K, inclusive: boolean): number {
    const rank = this.rankOfBound(bound, inclusive);
    if (this.kind === 'custom' && Array.isArray(bound))
      checkShortBound(this as AnyTree, bound, rank);
    return rank;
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
