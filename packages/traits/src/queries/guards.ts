/*
 * Each guard has overloads, because TypeScript cannot resolve a conditional type in generic code.
 * A guard's last overload takes a class, or a union of containers with different shapes.
 */
import type {
  Container,
  MapContainer,
  OrderedMap,
  OrderedSet,
  PriorityQueue,
  SetContainer,
} from '@pbds/core-policies';
import type { AnyOrdered, AnyTrie, AnyTrieMap, AnyTrieSet, HashTable } from './families.js';
import { traitsOf, type WithAnyTraits, type WithTraits } from './traits-of.js';

type InKeyOrder = WithTraits<{ orderPreserving: true }>;

/**
 * Whether a container or class is a map or set in key order, as trees and tries are. `SortedList`
 * and the other special containers are not: they have no cursors. O(1).
 */
export function isOrdered<K, V>(map: MapContainer<K, V>): map is OrderedMap<K, V> & InKeyOrder;
export function isOrdered<K>(set: SetContainer<K>): set is OrderedSet<K> & InKeyOrder;
export function isOrdered<T>(container: Container<T>): container is AnyOrdered<T> & InKeyOrder;
export function isOrdered(container: WithAnyTraits): container is InKeyOrder;
export function isOrdered(container: WithAnyTraits): boolean {
  const { orderPreserving, shape } = traitsOf(container);
  return orderPreserving === true && shape !== 'special';
}

/** Whether a container or class is a hash table. O(1). */
export function isHash(container: Container<unknown>): container is Container<unknown> & HashTable;
export function isHash(container: WithAnyTraits): boolean;
export function isHash(container: WithAnyTraits): boolean {
  return traitsOf(container).kinds.includes('hash');
}

/** Whether a container or class is a trie. O(1). */
export function isTrie<K, V>(map: MapContainer<K, V>): map is AnyTrieMap<K, V>;
export function isTrie<K>(set: SetContainer<K>): set is AnyTrieSet<K>;
export function isTrie<T>(container: Container<T>): container is AnyTrie<T>;
export function isTrie(container: Container<unknown>): container is AnyTrie<unknown>;
export function isTrie(container: WithAnyTraits): boolean;
export function isTrie(container: WithAnyTraits): boolean {
  return traitsOf(container).kinds.includes('trie');
}

/** Whether a container or class has the interface `PriorityQueue`. O(1). */
export function isPriorityQueue<T>(container: Container<T>): container is PriorityQueue<T>;
export function isPriorityQueue(
  container: WithAnyTraits,
): container is WithTraits<{ shape: 'queue' }>;
export function isPriorityQueue(container: WithAnyTraits): boolean {
  return traitsOf(container).kinds.includes('priority-queue');
}
