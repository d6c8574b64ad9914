import type { ContainerIterator, Handle, SetContainer, SetLike } from '@pbds/core-policies';
import {
  AbstractSet,
  checkFunction,
  checkIterable,
  EQUALITY,
  likeSource,
  OWN_KEYS,
  Projection,
} from '@pbds/core-policies/authoring';
import type { HashStats } from '../policies/contracts.js';
import { SET_ENGINE, type HashMembers } from './container.js';
import type { Engine, Visit } from './engine.js';
import { findIn, HashHandle } from './handle.js';

/**
 * A set of the structure's own class around `engine`. The set operations run on such a set, so
 * that, as in `Set`, they call nothing of a subclass and never return one.
 */
function plain<K>(set: AbstractHashSet<K, object>, engine = set[SET_ENGINE]): AbstractSet<K> {
  if (!engine) throw new TypeError('A set operation was called on something that is no hash set.');
  let own = Object.getPrototypeOf(set);
  while (Object.getPrototypeOf(own) !== AbstractHashSet.prototype) own = Object.getPrototypeOf(own);
  return Reflect.construct(AbstractHashSet, [engine, null], own.constructor);
}

/**
 * The base of the three hash sets, whose options are `O`. Each narrows the result types of the set
 * operations in an interface of its own name.
 */
export abstract class AbstractHashSet<K, O extends object>
  extends AbstractSet<K>
  implements HashMembers
{
  /** @internal */
  declare readonly [SET_ENGINE]: Engine<K, K>;

  /** @internal */
  constructor(engine: Engine<K, K>, keys: Iterable<K> | null) {
    super();
    this[SET_ENGINE] = engine;
    if (keys === null) return;
    // As in `Set`, `add` is read once, and a subclass's sees every key.
    const { add } = this;
    checkFunction(add, 'add');
    for (const key of checkIterable(keys)) add.call(this, key);
  }

  /** The number of keys. O(1). */
  get size(): number {
    return this[SET_ENGINE].size;
  }

  /** The options in force, frozen. A constructor takes them as they are. */
  get policies(): O {
    return this[SET_ENGINE].setup.options as O;
  }

  get capacity(): number {
    return this[SET_ENGINE].capacity;
  }

  /** @internal */
  get [EQUALITY](): unknown {
    return this[SET_ENGINE].setup.equals;
  }

  protected get comparesLikeMap(): boolean {
    return !this[SET_ENGINE].setup.equals;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this[SET_ENGINE].locate(key) >= 0;
  }

  /** Adds `key` unless it is present. O(1) expected, amortised. */
  add(key: K): this {
    const position = this[SET_ENGINE].beginWrite().locate(key);
    if (position < 0) this[SET_ENGINE].append(position, key, key);
    return this;
  }

  /** Adds `key` unless it is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K): boolean {
    return this[SET_ENGINE].insert(key, key);
  }

  /** The handle of `key`. `traits.invalidation` says how long it lasts. O(1) expected. */
  find(key: K): Handle<K> | undefined {
    return findIn(this[SET_ENGINE], key);
  }

  /**
   * The handle of `key`, after adding it if it was absent. It takes one search, and the handle's
   * `key` is the one that the set holds. O(1) expected, amortised.
   */
  findOrInsert(key: K): Handle<K> {
    const engine = this[SET_ENGINE];
    return new HashHandle(engine, engine.locateOrAppend(key, key));
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this[SET_ENGINE].remove(key);
  }

  /** Removes the keys that pass, and counts them. `test` must not change the set. O(n). */
  deleteIf(test: (value: K, key: K) => unknown): number {
    return this[SET_ENGINE].deleteIf(test);
  }

  /** Removes everything, and gives back all memory but the reserved room. O(1 + that room). */
  clear(): void {
    this[SET_ENGINE].clear();
  }

  /** An independent set with the same keys, order and policies. O(capacity). */
  clone(): this {
    return this.copyWith({ [SET_ENGINE]: this[SET_ENGINE].clone() });
  }

  reserve(entries: number): void {
    this[SET_ENGINE].reserve(entries);
  }

  resize(slots: number): void {
    this[SET_ENGINE].resize(slots);
  }

  setLoadLimits(min: number, max: number): void {
    this[SET_ENGINE].setLoadLimits(min, max);
  }

  stats(): HashStats {
    return this[SET_ENGINE].stats();
  }

  /** A set of this one's class with `fields` replaced. No subclass's constructor runs. */
  protected copyWith(fields: object): this {
    return likeSource(this, fields);
  }

  /** Calls `callback` for each key, in the order of iteration. O(capacity). */
  override forEach(callback: Visit<K, K, this>, thisArg: unknown = undefined): void {
    this[SET_ENGINE].forEach(callback, thisArg, this);
  }

  /** The keys. A whole pass is O(capacity). */
  override values(): ContainerIterator<K> {
    return this[SET_ENGINE].iterate(Projection.keys) as never;
  }

  /** The same as `values()`. */
  keys(): ContainerIterator<K> {
    return this.values();
  }

  /** The same as `values()`. It avoids `keys()`, which a subclass may build on this. */
  override [Symbol.iterator](): ContainerIterator<K> {
    return this.values();
  }

  /** Each key paired with itself. A whole pass is O(capacity). */
  entries(): ContainerIterator<[K, K]> {
    return this[SET_ENGINE].iterate(Projection.entries) as never;
  }

  /** A new set of the keys in either. O(n + m) expected. */
  override union<U>(other: SetLike<U>): SetContainer<K | U> {
    return super.union.call(plain(this), other) as never;
  }

  /** A new set of the keys in both. O(min(n, m)) expected, or O(m) if their equalities differ. */
  override intersection<U>(other: SetLike<U>): SetContainer<K & U> {
    return super.intersection.call(plain(this), other) as never;
  }

  /** A new set of the keys here that `other` lacks. O(n + m) expected. */
  override difference<U>(other: SetLike<U>): SetContainer<K> {
    return super.difference.call(plain(this), other);
  }

  /** A new set of the keys in exactly one of the two. O(n + m) expected. */
  override symmetricDifference<U>(other: SetLike<U>): SetContainer<K | U> {
    return super.symmetricDifference.call(plain(this), other) as never;
  }

  /** Whether every key here is in `other`. O(n) expected, or O(m) if their equalities differ. */
  override isSubsetOf(other: SetLike<unknown>): boolean {
    return super.isSubsetOf.call(plain(this), other);
  }

  /** Whether every key of `other` is here. O(m) expected. */
  override isSupersetOf(other: SetLike<unknown>): boolean {
    return super.isSupersetOf.call(plain(this), other);
  }

  /** Whether no key is in both. O(min(n, m)) expected, or O(m) if their equalities differ. */
  override isDisjointFrom(other: SetLike<unknown>): boolean {
    return super.isDisjointFrom.call(plain(this), other);
  }

  /*
   * A subclass may have a `holds` or a `derive` of its own, with another meaning, since the set
   * operations never call a subclass's. The compiler lets a method of any signature override these
   * because it erases the type parameters of overloads when it compares them.
   */

  /** `has`, for the set operations. */
  protected override holds<Key extends K, Is extends boolean>(key: Key, ...rest: never[]): Is;
  protected override holds<Key extends K, Is extends boolean>(key: Key, ...rest: never[]): Is;
  protected override holds(key: K): boolean {
    return this.has(key);
  }

  /** A new set of this structure and policies. Of equal keys, it keeps the first. */
  protected derive<Keys extends Iterable<K>, Made extends this>(keys: Keys, ...rest: never[]): Made;
  protected derive<Keys extends Iterable<K>, Made extends this>(keys: Keys, ...rest: never[]): Made;
  protected derive(keys: Iterable<K>): this {
    const engine = this[SET_ENGINE].blank();
    for (const key of keys) engine.insert(key, key);
    return plain(this, engine) as this;
  }

  /** Sorts by position, which in a chained table is the order of insertion. @internal */
  [OWN_KEYS](keys: K[]): K[] {
    const engine = this[SET_ENGINE];
    const positions = keys.map((key) => engine.locate(key)).filter((position) => position >= 0);
    return positions.sort((a, b) => a - b).map((position) => engine.keyAt(position));
  }
}
