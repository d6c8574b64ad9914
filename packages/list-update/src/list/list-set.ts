import type { ContainerIterator, Handle, SetLike } from '@pbds/core-policies';
import {
  AbstractSet,
  checkIterable,
  defineTraits,
  likeSource,
  Projection,
} from '@pbds/core-policies/authoring';
import {
  keepsState,
  readOptions,
  sameValueZero,
  type ListOptions,
  type ListPolicies,
  type OptionsFor,
} from '../policies/options.js';
import {
  addEntry,
  checkWritable,
  copyEntries,
  hit,
  hitOrAdd,
  NO_SLOTS,
  offsetOf,
} from './engine.js';
import { ANNEX, END, POLICIES, SLOTS, STRIDE, type Annex } from './fields.js';
import { handleAt } from './handle.js';
import { iterate } from './iterator.js';
import { remove, removeAll, removeIf } from './removal.js';
import { LIST_TRAITS } from './traits.js';

export interface ListSet<K> {
  /** A new list of the keys here, and then the other keys of `other`. O((n + m)²). */
  union<U>(other: SetLike<U>): ListSet<K | U>;
  /** A new list of the keys in both. O(n (n + m)). */
  intersection<U>(other: SetLike<U>): ListSet<K & U>;
  /** A new list of the keys here that `other` lacks. O(n (n + m)). */
  difference<U>(other: SetLike<U>): ListSet<K>;
  /** A new list of the keys in exactly one of the two. O((n + m)²). */
  symmetricDifference<U>(other: SetLike<U>): ListSet<K | U>;
}

/**
 * A self-organising set for a handful of keys, which need only equality. A lookup scans from the
 * front, and a hit moves its key as the `update` policy says. Below, `i` is that key's index.
 *
 * @example
 * const tags = new Map<string, ListSet<string>>();
 * tags.set('pbds', new ListSet(['tree', 'heap']));
 */
export class ListSet<K> extends AbstractSet<K> {
  static readonly traits = defineTraits({ ...LIST_TRAITS, shape: 'set' });

  /** @internal */
  readonly [POLICIES]: ListPolicies<K>;
  /** @internal */
  readonly [STRIDE]: number;
  /** @internal */
  [SLOTS] = NO_SLOTS;
  /** @internal */
  [END] = 0;
  /** @internal */
  [ANNEX]: Annex | undefined = undefined;

  /** Keeps the order of `keys`. A repeated key is no hit. O(n²). */
  constructor(keys: Iterable<K> | null | undefined, options: OptionsFor<K>);
  /** Keeps the order of `keys`. A repeated key is no hit. O(n²). */
  constructor(keys?: Iterable<K> | null, options?: ListOptions<K>);
  constructor(keys?: Iterable<K> | null, options?: ListOptions<K>) {
    super();
    this[POLICIES] = readOptions(options);
    this[STRIDE] = keepsState(this[POLICIES]) ? 2 : 1;
    if (keys == null) return;
    for (const key of checkIterable(keys)) {
      if (offsetOf(this, key) < 0) addEntry(this, key, key, false);
    }
  }

  get traits(): typeof ListSet.traits {
    return ListSet.traits;
  }

  get policies(): Readonly<ListPolicies<K>> {
    return this[POLICIES];
  }

  get [Symbol.toStringTag](): string {
    return 'ListSet';
  }

  /** The number of keys. O(1). */
  get size(): number {
    return this[END] / this[STRIDE];
  }

  protected get comparesLikeMap(): boolean {
    return this[POLICIES].equals === sameValueZero;
  }

  /** Whether `key` is present. A hit. O(i). */
  has(key: K): boolean {
    return hit(this, key) >= 0;
  }

  /** As `has`, but no hit: the order stays as it is. O(i). */
  peek(key: K): boolean {
    return offsetOf(this, key) >= 0;
  }

  /** The handle of `key`, which lasts until the key is removed. A hit. O(n). */
  find(key: K): Handle<K> | undefined {
    const offset = hit(this, key);
    return offset < 0 ? undefined : handleAt(this, offset, 0);
  }

  /** As `find`, but an absent key is first added at the front. One search. O(n). */
  findOrInsert(key: K): Handle<K> {
    return handleAt(this, hitOrAdd(this, key, key), 0);
  }

  /** Adds `key` at the front, unless it is present, which is a hit. O(n). */
  add(key: K): this {
    this.insert(key);
    return this;
  }

  /** As `add`, and tells whether `key` was new. O(n). */
  insert(key: K): boolean {
    checkWritable(this);
    if (hit(this, key) >= 0) return false;
    addEntry(this, key, key, true);
    return true;
  }

  /** Removes `key`, and tells whether it was present. O(n). */
  delete(key: K): boolean {
    return remove(this, key);
  }

  /** Removes the keys that pass, and counts them. Lookups from `test` are no hits. O(n). */
  deleteIf(test: (value: K, key: K) => unknown): number {
    return removeIf(this, test, 0);
  }

  /** Removes everything. O(1), plus the handles given out. */
  clear(): void {
    removeAll(this);
  }

  /** A copy in the same order, whose keys have fresh policy states. O(n). */
  clone(): this {
    const copy = this.derive(null);
    copyEntries(this, copy);
    return likeSource(this, copy);
  }

  /** The keys, in their present order. Later hits do not disturb the iteration. O(n). */
  keys(): ContainerIterator<K> {
    return iterate(this, Projection.keys, 0);
  }

  /** The `[key, key]` pairs, in the order of `keys`. O(n). */
  entries(): ContainerIterator<[K, K]> {
    return iterate(this, Projection.entries, 0);
  }

  protected override holds(key: K): boolean {
    return this.peek(key);
  }

  protected derive(keys: Iterable<K> | null): this {
    return new ListSet(keys, this[POLICIES]) as this;
  }
}
