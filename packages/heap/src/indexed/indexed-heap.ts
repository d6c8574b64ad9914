import type { ContainerIterator } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import {
  growthAt,
  noPriorities,
  priorityError,
  PADDING,
  resized,
  SMALL_LENGTH,
} from '../common/priorities.js';

/** Ids are stored as 32-bit integers. */
const MAX_ID = 2 ** 31 - 1;

function isId(id: number): boolean {
  return typeof id === 'number' && (id | 0) === id && id >= 0;
}

function idError(what: string, value: unknown): Error {
  const message = `${what} must be an integer from 0 to ${MAX_ID}, not ${describe(value)}.`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

/**
 * The ids 0, 1, 2…, each present at most once, with a number as its priority. The smallest priority
 * is on top. An id is its own handle, which suits graph searches. Besides the queued ids, it keeps
 * a table of four bytes for every id up to the greatest that it has seen.
 *
 * @example
 * const frontier = new IndexedHeap(vertexCount);
 * frontier.push(7, 2.5);
 * frontier.push(7, 1.5); // Moves it.
 * frontier.pop(); // 7
 */
export class IndexedHeap implements Iterable<number> {
  private count = 0;
  private priorities = noPriorities();
  /** The id in each slot. As long as `priorities`. */
  private ids = new Int32Array(this.priorities.length);
  /** For each id, one more than its slot, so that the zeros of a new table mean "absent". */
  private places: Int32Array;
  private readonly capacity: number;

  /** @param capacity - Makes room for the ids below it. Greater ids still work. */
  constructor(capacity = 0) {
    if (!isId(capacity)) throw idError('The capacity', capacity);
    this.capacity = capacity;
    this.places = new Int32Array(capacity);
  }

  get [Symbol.toStringTag](): string {
    return 'IndexedHeap';
  }

  /** The number of ids present. O(1). */
  get size(): number {
    return this.count;
  }

  /**
   * Adds an id, or moves one that is present, in either direction. O(log n) amortised.
   *
   * @throws RangeError if `id` is not an integer from 0 to 2³¹ - 1.
   * @throws TypeError if either argument is not a number, or if `priority` is `NaN`.
   */
  push(id: number, priority: number): void {
    if (!isId(id)) throw idError('An id', id);
    if (typeof priority !== 'number' || priority !== priority) throw priorityError(priority);
    if (id >= this.places.length) this.makeRoomFor(id);
    let slot = this.places[id] - 1;
    if (slot < 0) {
      if (this.count + PADDING === this.priorities.length) this.resize(growthAt(this.count));
      slot = this.count++;
    } else if (priority > this.priorities[slot]) {
      this.priorities[slot] = priority;
      return this.sink(slot, slot);
    }
    this.rise(slot, id, priority);
  }

  /** Removes the top id and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): number | undefined {
    if (this.count === 0) return undefined;
    const top = this.ids[0];
    this.remove(0);
    return top;
  }

  /** The top id, or `undefined` when empty. O(1). */
  peek(): number | undefined {
    return this.count === 0 ? undefined : this.ids[0];
  }

  /** The smallest priority, or `undefined` when empty. O(1). */
  peekPriority(): number | undefined {
    return this.count === 0 ? undefined : this.priorities[0];
  }

  /** Whether `id` is present. O(1). */
  has(id: number): boolean {
    return isId(id) && id < this.places.length && this.places[id] !== 0;
  }

  /** The priority of `id`, if it is present. O(1). */
  priorityOf(id: number): number | undefined {
    return this.has(id) ? this.priorities[this.places[id] - 1] : undefined;
  }

  /** Removes `id`, and tells whether it was present. O(log n) amortised. */
  delete(id: number): boolean {
    if (!this.has(id)) return false;
    this.remove(this.places[id] - 1);
    return true;
  }

  /** Removes everything, and gives back all memory but the table for `capacity` ids. O(n). */
  clear(): void {
    if (this.places.length > this.capacity) this.places = new Int32Array(this.capacity);
    else for (let slot = 0; slot < this.count; slot++) this.places[this.ids[slot]] = 0;
    this.count = 0;
    this.resize(0);
  }

  /** The ids as they are now, in no particular order. The loop may change the heap. O(n). */
  [Symbol.iterator](): ContainerIterator<number> {
    return this.ids.slice(0, this.count).values();
  }

  /** The `[id, priority]` pairs, in no particular order. O(n). */
  toJSON(): [id: number, priority: number][] {
    return Array.from(this, (id, slot) => [id, this.priorities[slot]]);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { IndexedHeap: this.toJSON() };
  }

  private remove(slot: number): void {
    const { ids, priorities } = this;
    const last = --this.count;
    this.places[ids[slot]] = 0;
    if (slot < last) {
      if (slot === 0 || priorities[last] >= priorities[slot]) this.sink(slot, last);
      else this.rise(slot, ids[last], priorities[last]);
    }
    priorities[last] = Infinity;
    if (last < priorities.length >> 3 && priorities.length > SMALL_LENGTH) this.shrink();
  }

  /** Moves a hole up until `priority` fits, and fills it. */
  private rise(hole: number, id: number, priority: number): void {
    const { ids, places, priorities } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      if (above <= priority) break;
      priorities[hole] = above;
      places[(ids[hole] = ids[parent])] = (hole + 1) | 0;
      hole = parent;
    }
    priorities[hole] = priority;
    places[(ids[hole] = id)] = (hole + 1) | 0;
  }

  /** Moves a hole down until the entry of `source` fits. A priority as argument would be boxed. */
  private sink(hole: number, source: number): void {
    const { ids, places, priorities, count } = this;
    const id = ids[source];
    const priority = priorities[source];
    const lastParent = (count - 2) >> 2;
    while (hole <= lastParent) {
      const first = (hole << 2) | 1;
      const a = priorities[first];
      const b = priorities[(first + 1) | 0];
      const c = priorities[(first + 2) | 0];
      const d = priorities[(first + 3) | 0];
      const pair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
      const winners = +(b < a) | (+(d < c) << 1);
      const child = (first + (pair << 1) + ((winners >> pair) & 1)) | 0;
      const least = priorities[child];
      if (priority <= least) break;
      priorities[hole] = least;
      places[(ids[hole] = ids[child])] = (hole + 1) | 0;
      hole = child;
    }
    priorities[hole] = priority;
    places[(ids[hole] = id)] = (hole + 1) | 0;
  }

  private makeRoomFor(id: number): void {
    const places = new Int32Array(Math.max(id + 1, Math.min(2 * this.places.length, MAX_ID)));
    places.set(this.places);
    this.places = places;
  }

  /** Allocates both arrays before it keeps either, so that a failure changes nothing. */
  private resize(extra: number): void {
    const priorities = resized(this.priorities, this.count, extra);
    const ids = new Int32Array(priorities.length);
    ids.set(this.ids.subarray(0, this.count));
    this.priorities = priorities;
    this.ids = ids;
  }

  private shrink(): void {
    try {
      this.resize(this.count);
    } catch {
      // Without memory for smaller arrays, the larger ones still serve.
    }
  }
}
