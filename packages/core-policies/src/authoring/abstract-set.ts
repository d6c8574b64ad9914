import type { ContainerIterator, SetContainer, SetLike } from '../contracts/containers.js';
import { AbstractAssociative } from './abstract-associative.js';
import * as algebra from './set-algebra.js';

/**
 * The base of unordered sets. A subclass narrows the result types of the set operations by
 * declaring them again in an interface of its own name.
 */
export abstract class AbstractSet<K>
  extends AbstractAssociative<K, K, K>
  implements SetContainer<K>
{
  abstract add(key: K): this;
  abstract insert(key: K): boolean;

  values(): ContainerIterator<K> {
    return this.keys();
  }

  [Symbol.iterator](): ContainerIterator<K> {
    return this.keys();
  }

  /** `has`, for the set operations. Override it if a lookup reorders the set. */
  protected holds(key: K): boolean {
    return this.has(key);
  }

  /** A new set of this structure and policies. Of equal keys, it keeps the first. */
  protected abstract derive(keys: Iterable<K>): this;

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
