import type { ContainerIterator, MapContainer } from '../contracts/containers.js';
import type { MapHandle } from '../contracts/handles.js';
import { AbstractAssociative } from './abstract-associative.js';
import { getOrInsert, getOrInsertComputed } from './get-or-insert.js';

/** The base of unordered maps. */
export abstract class AbstractMap<K, V>
  extends AbstractAssociative<K, V, [K, V]>
  implements MapContainer<K, V>
{
  abstract get(key: K): V | undefined;
  abstract set(key: K, value: V): this;
  abstract insert(key: K, value: V): boolean;
  abstract override find(key: K): MapHandle<K, V> | undefined;

  getOrInsert(key: K, value: V): V {
    return getOrInsert(this, key, value);
  }

  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    return getOrInsertComputed(this, key, compute);
  }

  [Symbol.iterator](): ContainerIterator<[K, V]> {
    return this.entries();
  }
}
