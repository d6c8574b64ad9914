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

const RANGE_FIELDS = ['gt', 'gte', 'lt', 'lte', 'reverse', 'offset', 'limit', 'prefix'];

/** What becomes of a key that equals a stored one: it is merged, counted, or kept after it. */
export type Ties = 'merge' | 'count' | 'keep';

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
  /** A `compare` of the caller's own decides among arrays, as far as their codes allow. */
  abstract override rank(key: K, inclusive: boolean, compare?: Comparator<K>): number;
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
