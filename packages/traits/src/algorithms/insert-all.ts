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
import { entryFor } from '../queries/tags.js';
import { hasTraits, traitsOf } from '../queries/traits-of.js';
import { countsOf, isMultiset, type Multiset } from '../shared/contents.js';
import { areAlike, offers, shapeOf } from '../shared/operands.js';
import { unsupportedError, type SpecialContainer } from '../shared/special.js';

type Ordered = OrderedContainer<unknown, unknown, unknown>;
type Sequence = { size: number; insertAll(index: number, values: Iterable<unknown>): unknown };
type Intervals = { insert(low: unknown, high: unknown, value: unknown): unknown };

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

function insertIntervals(tree: Intervals, source: Iterable<unknown>): void {
  for (const interval of source) {
    if (!Array.isArray(interval)) {
      throw new TypeError(`Each interval must be [low, high, value], not ${describe(interval)}.`);
    }
    tree.insert(interval[0], interval[1], interval[2]);
  }
}

function addKeys(set: { add(key: unknown): unknown }, source: Iterable<unknown>): void {
  for (const key of source) set.add(key);
}

function distinctKeys(multiset: Multiset): unknown[] {
  return countsOf(multiset).map(([key]) => key);
}

function addCopies(
  multiset: { add(key: unknown, copies?: number): unknown },
  source: Iterable<unknown>,
): void {
  if (!isMultiset(source)) return addKeys(multiset, source);
  for (const [key, copies] of countsOf(source)) multiset.add(key, copies);
}

/**
 * The special containers that `insertAll` takes. A `RangeMap` is absent because its writes
 * overwrite, and two of the heaps because their iteration leaves out the priorities.
 */
const SPECIAL_INSERTS: Record<string, (target: never, source: Iterable<unknown>) => void> = {
  'sorted-list': addKeys,
  'tree-multiset': addCopies,
  'interval-tree': insertIntervals,
  'tree-list': (list: Sequence, source) => list.insertAll(list.size, source),
  'priority-map': insertEntries,
};

function insertSpecial(target: SpecialContainer, source: Iterable<unknown>): number {
  const insert = entryFor(SPECIAL_INSERTS, traitsOf(target).tag);
  if (insert === undefined) throw unsupportedError('insertAll', target);
  const sizeBefore = target.size;
  // A live loop over the target would meet what it has just inserted.
  insert(target as never, source === target ? target.clone() : source);
  return target.size - sizeBefore;
}

/**
 * Inserts what `source` yields, and counts the new entries. It never overwrites, and a container
 * that keeps duplicates takes every item. If an insert throws, those before it stay. A `TreeList`
 * appends all the items or none, and shares the nodes of another with its policies.
 *
 * It costs one insert an item. An ordered source of the target's class and policies, whose m keys
 * lie wholly below or above the target's, costs O(m) and one `join`.
 *
 * @throws TypeError if the target is a `RangeMap`, a `NumericHeap` or an `IndexedHeap`.
 */
export function insertAll<K, V>(
  target: MapContainer<K, V>,
  source: Iterable<readonly [NoInfer<K>, NoInfer<V>]>,
): number;
export function insertAll<T>(target: Container<T>, source: Iterable<NoInfer<T>>): number;
export function insertAll<T>(target: SpecialContainer<T>, source: Iterable<NoInfer<T>>): number;
export function insertAll(
  container: Container<unknown> | SpecialContainer,
  source: Iterable<unknown>,
): number {
  const shape = shapeOf(container);
  if (typeof source?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`The source must be an iterable, not ${describe(source)}.`);
  }
  if (shape === 'special') return insertSpecial(container as SpecialContainer, source);
  const target = container as Container<unknown>;
  if (shape !== 'queue' && source === target) return 0;
  const sizeBefore = target.size;
  if (isOrdered(target) && joinCopy(target, source)) return target.size - sizeBefore;
  if (shape === 'queue') pushValues(target as PriorityQueue<unknown>, source);
  else if (shape === 'map') insertEntries(target as MapContainer<unknown, unknown>, source);
  else addKeys(target as SetContainer<unknown>, isMultiset(source) ? distinctKeys(source) : source);
  return target.size - sizeBefore;
}
