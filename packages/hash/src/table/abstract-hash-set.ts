import type { ContainerIterator, SetContainer, SetLike } from '@pbds/core-policies';
import {
  AbstractSet,
  checkFunction,
  checkIterable,
  Projection,
} from '@pbds/core-policies/authoring';
import { AbstractHash } from './abstract-hash.js';
import type { Table } from './table.js';

/** The set operations, which ask no more of their receiver than an `Operand` has. */
const algebra: SetContainer<unknown> = AbstractSet.prototype;

/** A table as the set operations see it. As in `Set`, they call no method that a subclass has. */
class Operand<K> {
  readonly comparesLikeMap: boolean;

  constructor(readonly table: Table<K, K>) {
    this.comparesLikeMap = table.comparesLikeMap;
  }

  get size(): number {
    return this.table.size;
  }

  [Symbol.iterator](): Iterator<K> {
    return this.table.iterate(Projection.keys);
  }

  holds(key: K): boolean {
    return this.table.locate(key) >= 0;
  }

  derive(keys: K[]): Operand<K> {
    const table = this.table.blank();
    for (const key of keys) {
      const position = table.locate(key);
      if (position < 0) table.append(position, key, key);
    }
    return new Operand(table);
  }
}

/**
 * The base of the three hash sets. Each narrows the result types of the set operations in an
 * interface of its own name, and has its own copy of the hot methods, as the maps do.
 */
export abstract class AbstractHashSet<K, O extends object> extends AbstractHash<K, K, K, O> {
  /**
   * Maps call theirs `mapData`, so that a set's method throws on a map, as those of `Set` do.
   *
   * @internal
   */
  protected readonly setData: Table<K, K>;

  /** @internal */
  constructor(table: Table<K, K>, keys: Iterable<K> | null) {
    super();
    this.setData = table;
    if (keys === null) return;
    // As in `Set`, `add` is read once, and a subclass's sees every key.
    const { add } = this;
    checkFunction(add, 'add');
    for (const key of checkIterable(keys)) add.call(this, key);
  }

  /** @internal */
  protected get table(): Table<K, K> {
    return this.setData;
  }

  abstract add(key: K): this;

  /**
   * An empty set of the structure's own class, never of a subclass.
   *
   * @internal
   */
  protected abstract createEmpty(): object;

  /** Removes everything, and gives back all memory but the reserved room. */
  clear(): void {
    this.setData.clear();
  }

  /** Calls `callback` for each entry, in the order of iteration. O(n). */
  override forEach(
    callback: (value: K, key: K, set: this) => void,
    thisArg: unknown = undefined,
  ): void {
    this.setData.forEach(callback, thisArg, this);
  }

  /** An independent set with the same keys, order and policies. O(capacity). */
  clone(): this {
    return this.copyWith({ setData: this.setData.clone() });
  }

  /** The keys. A whole pass is O(capacity). */
  values(): ContainerIterator<K> {
    return this.setData.iterate(Projection.values);
  }

  /** Each key paired with itself. A whole pass is O(capacity). */
  entries(): ContainerIterator<[K, K]> {
    return this.setData.iterate(Projection.entries);
  }

  /** The same as `values()`. */
  keys(): ContainerIterator<K> {
    return this.values();
  }

  /** The same as `values()`. */
  [Symbol.iterator](): ContainerIterator<K> {
    return this.values();
  }

  /** A new set of the keys in either. O(n + m) expected. */
  union<U>(other: SetLike<U>): SetContainer<K | U> {
    return this.wrap(algebra.union.call(new Operand(this.setData), other));
  }

  /** A new set of the keys in both. O(n + m) expected. */
  intersection<U>(other: SetLike<U>): SetContainer<K & U> {
    return this.wrap(algebra.intersection.call(new Operand(this.setData), other));
  }

  /** A new set of the keys here that `other` lacks. O(n + m) expected. */
  difference<U>(other: SetLike<U>): SetContainer<K> {
    return this.wrap(algebra.difference.call(new Operand(this.setData), other));
  }

  /** A new set of the keys in exactly one of the two. O(n + m) expected. */
  symmetricDifference<U>(other: SetLike<U>): SetContainer<K | U> {
    return this.wrap(algebra.symmetricDifference.call(new Operand(this.setData), other));
  }

  /** Whether every key here is in `other`. O(n + m) expected. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return algebra.isSubsetOf.call(new Operand(this.setData), other);
  }

  /** Whether every key of `other` is here. O(m) expected. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return algebra.isSupersetOf.call(new Operand(this.setData), other);
  }

  /** Whether no key is in both. O(m) expected. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return algebra.isDisjointFrom.call(new Operand(this.setData), other);
  }

  private wrap<S>(result: unknown): S {
    return Object.assign(this.createEmpty(), { setData: (result as Operand<K>).table }) as S;
  }
}
