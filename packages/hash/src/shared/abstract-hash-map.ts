import type { ContainerIterator, MapHandle } from '@pbds/core-policies';
import {
  AbstractMap,
  checkEntry,
  checkFunction,
  checkIterable,
  EQUALITY,
  likeSource,
  Projection,
} from '@pbds/core-policies/authoring';
import type { HashStats } from '../policies/contracts.js';
import { MAP_ENGINE, type HashMembers } from './container.js';
import type { Engine, Visit } from './engine.js';
import { findIn, HashHandle } from './handle.js';

/**
 * The base of the three hash maps, whose options are `O`. V8 compiles a method for all the engines
 * that it has met, so `Int32HashMap` repeats the busiest methods to have them to itself.
 */
export abstract class AbstractHashMap<K, V, O extends object>
  extends AbstractMap<K, V>
  implements HashMembers
{
  /** @internal */
  declare readonly [MAP_ENGINE]: Engine<K, V>;

  /** @internal */
  constructor(engine: Engine<K, V>, entries: Iterable<readonly [K, V]> | null) {
    super();
    this[MAP_ENGINE] = engine;
    if (entries === null) return;
    // As in `Map`, `set` is read once, and a subclass's sees every entry.
    const { set } = this;
    checkFunction(set, 'set');
    for (const entry of checkIterable(entries)) {
      checkEntry(entry);
      set.call(this, entry[0], entry[1]);
    }
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this[MAP_ENGINE].size;
  }

  /** The options in force, frozen. A constructor takes them as they are. */
  get policies(): O {
    return this[MAP_ENGINE].setup.options as O;
  }

  get capacity(): number {
    return this[MAP_ENGINE].capacity;
  }

  /** @internal */
  get [EQUALITY](): unknown {
    return this[MAP_ENGINE].setup.equals;
  }

  protected get comparesLikeMap(): boolean {
    return !this[MAP_ENGINE].setup.equals;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this[MAP_ENGINE].locate(key) >= 0;
  }

  /** The value of `key`, if it is present. O(1) expected. */
  get(key: K): V | undefined {
    return this[MAP_ENGINE].get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(1) expected, amortised. */
  set(key: K, value: V): this {
    const engine = this[MAP_ENGINE].beginWrite();
    const position = engine.locate(key);
    if (position < 0) engine.append(position, key, value);
    else engine.write(position, value);
    return this;
  }

  /** Adds the entry unless `key` is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K, value: V): boolean {
    return this[MAP_ENGINE].insert(key, value);
  }

  /** The value of `key`, after inserting `value` if it was absent. O(1) expected, amortised. */
  override getOrInsert(key: K, value: V): V {
    const engine = this[MAP_ENGINE];
    const position = engine.locate(key);
    if (position >= 0) return engine.valueAt(position);
    engine.beginWrite().append(position, key, value);
    return value;
  }

  /**
   * The value of `key`, computed and stored if it was absent. `compute` may change the map.
   * O(1) expected, amortised.
   */
  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const engine = this[MAP_ENGINE];
    checkFunction(compute, 'The callback');
    const position = engine.locate(key);
    if (position >= 0) return engine.valueAt(position);
    const value = compute(engine.canonical(key));
    const later = engine.beginWrite().locate(key);
    if (later < 0) engine.append(later, key, value);
    else engine.write(later, value);
    return value;
  }

  /** The handle of `key`. `traits.invalidation` says how long it lasts. O(1) expected. */
  find(key: K): MapHandle<K, V> | undefined {
    return findIn(this[MAP_ENGINE], key);
  }

  /**
   * The handle of `key`, after inserting it with `value` if it was absent. It takes one search.
   * O(1) expected, amortised.
   *
   * @example
   * counts.findOrInsert(word, 0).value++;
   */
  findOrInsert(key: K, value: V): MapHandle<K, V> {
    const engine = this[MAP_ENGINE];
    return new HashHandle(engine, engine.locateOrAppend(key, value));
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this[MAP_ENGINE].remove(key);
  }

  /** Removes the entries that pass, and counts them. `test` must not change the map. O(n). */
  deleteIf(test: (value: V, key: K) => unknown): number {
    return this[MAP_ENGINE].deleteIf(test);
  }

  /** Removes everything, and gives back all memory but the reserved room. O(1 + that room). */
  clear(): void {
    this[MAP_ENGINE].clear();
  }

  /** An independent map with the same entries, order and policies. O(capacity). */
  clone(): this {
    return this.copyWith({ [MAP_ENGINE]: this[MAP_ENGINE].clone() });
  }

  reserve(entries: number): void {
    this[MAP_ENGINE].reserve(entries);
  }

  resize(slots: number): void {
    this[MAP_ENGINE].resize(slots);
  }

  setLoadLimits(min: number, max: number): void {
    this[MAP_ENGINE].setLoadLimits(min, max);
  }

  stats(): HashStats {
    return this[MAP_ENGINE].stats();
  }

  /** A map of this one's class with `fields` replaced. No subclass's constructor runs. */
  protected copyWith(fields: object): this {
    return likeSource(this, fields);
  }

  /** Calls `callback` for each entry, in the order of iteration. O(capacity). */
  override forEach(callback: Visit<K, V, this>, thisArg: unknown = undefined): void {
    this[MAP_ENGINE].forEach(callback, thisArg, this);
  }

  /** The keys. A whole pass is O(capacity). */
  keys(): ContainerIterator<K> {
    return this[MAP_ENGINE].iterate(Projection.keys) as never;
  }

  /** The values. A whole pass is O(capacity). */
  values(): ContainerIterator<V> {
    return this[MAP_ENGINE].iterate(Projection.values) as never;
  }

  /** The entries. A whole pass is O(capacity). */
  entries(): ContainerIterator<[K, V]> {
    return this[MAP_ENGINE].iterate(Projection.entries) as never;
  }
}
