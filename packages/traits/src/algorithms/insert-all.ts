import type {
  Container,
  MapContainer,
  OrderedContainer,
  PriorityQueue,
  SetContainer,
} from '@pbds/core-policies';
import { checkEntry, describe } from '@pbds/core-policies/authoring';
import { joinsFast } from '../catalog/complexity-of.js';
import { isOrdered, isPriorityQueue } from '../queries/guards.js';
import { hasTraits } from '../queries/traits-of.js';
import { areAlike, offers, shapeOf } from './operands.js';

type Ordered = OrderedContainer<unknown, unknown, unknown>;

/** Copies a source that lies wholly beyond one end of `target` in one piece, if that is cheaper. */
function joinCopy(target: Ordered, source: Iterable<unknown>): boolean {
  if (!areAlike(target, source) || source.size === 0 || !offers(target, 'join')) return false;
  if (!joinsFast(target) && source.size < target.size) return false;
  if (target.ceiling(source.first()!.key) && target.floor(source.last()!.key)) return false;
  target.join(source.clone());
  return true;
}

function insertEntries(map: MapContainer<unknown, unknown>, source: Iterable<unknown>): void {
  const inserts = offers(map, 'insert');
  for (const entry of source) {
    checkEntry(entry);
    const { 0: key, 1: value } = entry as [unknown, unknown];
    if (inserts) map.insert(key, value);
    else if (!map.has(key)) map.set(key, value);
  }
}

function pushValues(queue: PriorityQueue<unknown>, source: Iterable<unknown>): void {
  // Iterating over a heap loses the order of its ties, and fails if that heap is the target.
  const isQueue = hasTraits(source) && isPriorityQueue(source) && offers(source, 'toJSON');
  for (const value of isQueue ? (source as PriorityQueue<unknown>).toJSON() : source) {
    queue.push(value);
  }
}

/**
 * Inserts what `source` yields, and counts the new entries. It never overwrites; a queue takes
 * every value. If an insert throws, those before it stay.
 *
 * It costs one insert an item. An ordered source of the target's class and policies, whose m keys
 * lie wholly below or above the target's, costs O(m) and one `join`.
 */
export function insertAll<K, V>(
  target: MapContainer<K, V>,
  source: Iterable<readonly [NoInfer<K>, NoInfer<V>]>,
): number;
export function insertAll<T>(target: Container<T>, source: Iterable<NoInfer<T>>): number;
export function insertAll(target: Container<unknown>, source: Iterable<unknown>): number {
  const shape = shapeOf(target);
  if (typeof source?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`The source must be an iterable, not ${describe(source)}.`);
  }
  if (shape !== 'queue' && source === target) return 0;
  const sizeBefore = target.size;
  if (isOrdered(target) && joinCopy(target, source)) return target.size - sizeBefore;
  if (shape === 'queue') pushValues(target as PriorityQueue<unknown>, source);
  else if (shape === 'map') insertEntries(target as MapContainer<unknown, unknown>, source);
  else for (const key of source) (target as SetContainer<unknown>).add(key);
  return target.size - sizeBefore;
}
