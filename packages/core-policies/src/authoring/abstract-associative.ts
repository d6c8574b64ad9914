import type { AssociativeContainer, ContainerIterator } from '../contracts/containers.js';
import type { Handle } from '../contracts/handles.js';
import { AbstractContainer } from './abstract-container.js';
import { checkFunction } from './checks.js';

/**
 * The root of every map and set. Iteration yields `T`.
 *
 * A structure extends `AbstractMap` or `AbstractSet`.
 */
export abstract class AbstractAssociative<K, V, T>
  extends AbstractContainer<T>
  implements AssociativeContainer<K, V, T>
{
  /** Whether keys are equal exactly when `Map` finds them so. The set operations depend on it. */
  protected abstract get comparesLikeMap(): boolean;

  abstract has(key: K): boolean;
  abstract find(key: K): Handle<K> | undefined;
  abstract delete(key: K): boolean;
  abstract deleteIf(test: (value: V, key: K) => unknown): number;
  abstract keys(): ContainerIterator<K>;
  abstract values(): ContainerIterator<V>;
  abstract entries(): ContainerIterator<[K, V]>;

  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'The callback');
    for (const entry of this.entries()) callback.call(thisArg, entry[1], entry[0], this);
  }
}
