import type { ContainerIterator, SetContainer, SetLike } from '../../contracts/containers.js';
import type { Cursor } from '../../contracts/handles.js';
import type { KeyRange, NodeView } from '../../contracts/ordered.js';
import * as algebra from '../set-algebra.js';
import { OWN_KEYS } from '../set-hooks.js';
import { AbstractOrdered } from './abstract-ordered.js';

/** The base of sets in key order. Subclasses narrow the set operations as for `AbstractSet`. */
export abstract class AbstractOrderedSet<
  K,
  S,
  View extends NodeView<S>,
  R extends KeyRange<unknown> = KeyRange<K>,
>
  extends AbstractOrdered<K, K, K, S, Cursor<K>, View, R>
  implements SetContainer<K>
{
  abstract add(key: K): this;

  insert(key: K): boolean {
    return this.engine.put(key, key, false);
  }

  /** The cursor of `key`, which is added if it is absent, in one search. O(log n). */
  findOrInsert(key: K): Cursor<K> {
    return this.engine.findOrInsert(key, key);
  }

  [Symbol.iterator](): ContainerIterator<K> {
    return this.keys();
  }

  /** `has`, for the set operations. */
  protected holds(key: K): boolean {
    return this.has(key);
  }

  protected [OWN_KEYS](keys: K[]): K[] {
    return keys.flatMap((key) => {
      const cursor = this.engine.find(key);
      return cursor ? [cursor.key] : [];
    });
  }

  union<U>(other: SetLike<U>): SetContainer<K | U> {
    return algebra.union(this, other);
  }

  intersection<U>(other: SetLike<U>): SetContainer<K & U> {
    return algebra.intersection(this, other);
  }

  difference<U>(other: SetLike<U>): SetContainer<K> {
    return algebra.difference(this, other);
  }

  symmetricDifference<U>(other: SetLike<U>): SetContainer<K | U> {
    return algebra.symmetricDifference(this, other);
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return algebra.isSubsetOf(this, other);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return algebra.isSupersetOf(this, other);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return algebra.isDisjointFrom(this, other);
  }
}
