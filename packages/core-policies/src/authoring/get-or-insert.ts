import type { MapContainer } from '../contracts/containers.js';
import { checkFunction } from './checks.js';

type Target<K, V> = Pick<MapContainer<K, V>, 'find'> & { set(key: K, value: V): unknown };

export function getOrInsert<K, V>(map: Target<K, V>, key: K, value: V): V {
  const found = map.find(key);
  if (found) return found.value;
  map.set(key, value);
  return value;
}

export function getOrInsertComputed<K, V>(map: Target<K, V>, key: K, compute: (key: K) => V): V {
  checkFunction(compute, 'The callback');
  const found = map.find(key);
  if (found) return found.value;
  // As in Map, the callback never sees -0. It may change the map, so `set` searches afresh.
  const value = compute(key === 0 ? (0 as K) : key);
  map.set(key, value);
  return value;
}
