import type { ContainerIterator, MapHandle } from '@pbds/core-policies';
import {
  AbstractMap,
  checkEntry,
  checkFunction,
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
  storedForm,
} from './engine.js';
import { ANNEX, END, POLICIES, SLOTS, STRIDE, type Annex } from './fields.js';
import { handleAt } from './handle.js';
import { iterate } from './iterator.js';
import { remove, removeAll, removeIf } from './removal.js';
import { LIST_TRAITS } from './traits.js';

/**
 * A self-organising map for a handful of keys, which need only equality. A lookup scans from the
 * front, and a hit moves its entry as the `update` policy says. Below, `i` is that entry's index.
 *
 * @example
 * const headers = new ListMap<string, string>(null, {
 *   equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
 * });
 * headers.set('Accept', 'text/html').get('accept'); // 'text/html'
 */
export class ListMap<K, V> extends AbstractMap<K, V> {
  static readonly traits = defineTraits({ ...LIST_TRAITS, shape: 'map' });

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

  /** Keeps the order of `entries`. A repeated key takes its last value, and is no hit. O(n²). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, options: OptionsFor<K>);
  /** Keeps the order of `entries`. A repeated key takes its last value, and is no hit. O(n²). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ListOptions<K>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ListOptions<K>) {
    super();
    this[POLICIES] = readOptions(options);
    this[STRIDE] = keepsState(this[POLICIES]) ? 3 : 2;
    if (entries == null) return;
    for (const entry of checkIterable(entries)) {
      checkEntry(entry);
      const { 0: key, 1: value } = entry;
      const offset = offsetOf(this, key);
      if (offset < 0) addEntry(this, key, value, false);
      else this[SLOTS][offset + 1] = value;
    }
  }

  get traits(): typeof ListMap.traits {
    return ListMap.traits;
  }

  get policies(): Readonly<ListPolicies<K>> {
    return this[POLICIES];
  }

  get [Symbol.toStringTag](): string {
    return 'ListMap';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this[END] / this[STRIDE];
  }

  protected get comparesLikeMap(): boolean {
    return this[POLICIES].equals === sameValueZero;
  }

  /** The value of `key`, if it is present. A hit. O(i). */
  get(key: K): V | undefined {
    const offset = hit(this, key);
    return offset < 0 ? undefined : (this[SLOTS][offset + 1] as V);
  }

  /** As `get`, but no hit: the order stays as it is. O(i). */
  peek(key: K): V | undefined {
    const offset = offsetOf(this, key);
    return offset < 0 ? undefined : (this[SLOTS][offset + 1] as V);
  }

  /** Whether `key` is present. A hit. O(i). */
  has(key: K): boolean {
    return hit(this, key) >= 0;
  }

  /** The handle of `key`, which lasts until its entry is removed. A hit. O(n). */
  find(key: K): MapHandle<K, V> | undefined {
    const offset = hit(this, key);
    return offset < 0 ? undefined : handleAt<K, V>(this, offset, 1);
  }

  /** As `find`, but an absent key is first added at the front with `value`. One search. O(n). */
  findOrInsert(key: K, value: V): MapHandle<K, V> {
    return handleAt<K, V>(this, hitOrAdd(this, key, value), 1);
  }

  /** Replaces the value of a present key, which is a hit, or adds an entry at the front. O(n). */
  set(key: K, value: V): this {
    checkWritable(this);
    const offset = hit(this, key);
    if (offset < 0) addEntry(this, key, value, true);
    else this[SLOTS][offset + 1] = value;
    return this;
  }

  /** Adds an entry at the front and returns true, unless `key` is present, which is a hit. O(n). */
  insert(key: K, value: V): boolean {
    checkWritable(this);
    if (hit(this, key) >= 0) return false;
    addEntry(this, key, value, true);
    return true;
  }

  /** The value of `key`, which is a hit, or else `value` after adding it at the front. O(n). */
  override getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** As `getOrInsert`, with the value computed on demand. `compute` may change the map. O(n). */
  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction(compute, 'The callback');
    const offset = hit(this, key);
    if (offset >= 0) return this[SLOTS][offset + 1] as V;
    const value = compute(storedForm(this, key));
    this.set(key, value);
    return value;
  }

  /** Removes `key`, and tells whether it was present. O(n). */
  delete(key: K): boolean {
    return remove(this, key);
  }

  /** Removes the entries that pass, and counts them. Lookups from `test` are no hits. O(n). */
  deleteIf(test: (value: V, key: K) => unknown): number {
    return removeIf(this, test, 1);
  }

  /** Removes everything. O(1), plus the handles given out. */
  clear(): void {
    removeAll(this);
  }

  /** A copy in the same order, whose entries have fresh policy states. O(n). */
  clone(): this {
    const copy = new ListMap<K, V>(null, this[POLICIES]);
    copyEntries(this, copy);
    return likeSource(this, copy);
  }

  /** The keys, in their present order. Later hits do not disturb the iteration. O(n). */
  keys(): ContainerIterator<K> {
    return iterate(this, Projection.keys, 1);
  }

  /** The values, in the order of `keys`. O(n). */
  values(): ContainerIterator<V> {
    return iterate(this, Projection.values, 1);
  }

  /** The `[key, value]` pairs, in the order of `keys`. O(n). */
  entries(): ContainerIterator<[K, V]> {
    return iterate(this, Projection.entries, 1);
  }
}
