import type { ContainerIterator, MapContainer } from '../../contracts/containers.js';
import type { MapCursor } from '../../contracts/handles.js';
import type { KeyRange, NodeView } from '../../contracts/ordered.js';
import { getOrInsert, getOrInsertComputed } from '../get-or-insert.js';
import { AbstractOrdered } from './abstract-ordered.js';

/** The base of maps in key order. */
export abstract class AbstractOrderedMap<
  K,
  V,
  S,
  View extends NodeView<S>,
  R extends KeyRange<unknown> = KeyRange<K>,
>
  extends AbstractOrdered<K, V, [K, V], S, MapCursor<K, V>, View, R>
  implements MapContainer<K, V>
{
  abstract get(key: K): V | undefined;
  abstract set(key: K, value: V): this;

  insert(key: K, value: V): boolean {
    return this.engine.put(key, value, false);
  }

  /** The cursor of `key`, which is added with `value` if it is absent, in one search. O(log n). */
  findOrInsert(key: K, value: V): MapCursor<K, V> {
    return this.engine.findOrInsert(key, value);
  }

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
