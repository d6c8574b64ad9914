/*
 * Ids and their priorities in two typed arrays side by side, as a 4-ary heap, and a third array that
 * gives the slot of each id. It has loops of its own, which note each new slot as they go: on
 * `QuaternaryKernel`, with a second pass for that, a graph search takes 30% longer.
 */
import { checkEntry, describe } from '@pbds/core-policies/authoring';
import type { HeapTree } from '../shared/heap-tree.js';
import { EngineBase } from '../shared/engine-base.js';
import { checkPriority } from '../shared/number-queue.js';
import { growthAt, PADDING, resized, SMALL_LENGTH } from './priorities.js';

/** Ids are stored as 32-bit integers. */
const MAX_ID = 2 ** 31 - 1;

function isId(id: number): boolean {
  return typeof id === 'number' && (id | 0) === id && id >= 0;
}

function idError(what: string, value: unknown): Error {
  const message = `${what} must be an integer from 0 to ${MAX_ID}, not ${describe(value)}.`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export class IndexedEngine extends EngineBase {
  size = 0;
  priorities: Float64Array = new Float64Array(8).fill(Infinity);
  /** The id in each slot. As long as `priorities`. */
  ids = new Int32Array(this.priorities.length);
  /** For each id, one more than its slot, so that the zeros of a new table mean "absent". */
  private places: Int32Array;
  readonly capacity: number;

  constructor(capacity: number, entries: Iterable<readonly [number, number]>) {
    super();
    if (!isId(capacity)) throw idError('The capacity', capacity);
    this.capacity = capacity;
    this.places = new Int32Array(capacity);
    for (const entry of entries) {
      checkEntry(entry);
      this.push(entry[0], entry[1]);
    }
  }

  push(id: number, priority: number): void {
    this.checkWritable();
    if (!isId(id)) throw idError('An id', id);
    checkPriority(priority);
    if (id >= this.places.length) this.makeRoomFor(id);
    this.version++;
    let slot = this.places[id] - 1;
    if (slot < 0) {
      if (this.size + PADDING === this.priorities.length) this.resize(growthAt(this.size));
      slot = this.size++;
    } else if (priority > this.priorities[slot]) {
      this.priorities[slot] = priority;
      return this.siftDown(slot, slot);
    }
    this.siftUp(slot, id, priority);
  }

  pop(): number | undefined {
    this.checkWritable();
    if (this.size === 0) return undefined;
    const top = this.ids[0];
    this.remove(0);
    return top;
  }

  /** The slot of `id`, or -1 if it is absent. */
  slotOf(id: number): number {
    return isId(id) && id < this.places.length ? this.places[id] - 1 : -1;
  }

  delete(id: number): boolean {
    this.checkWritable();
    const slot = this.slotOf(id);
    if (slot >= 0) this.remove(slot);
    return slot >= 0;
  }

  /** Keeps only `entries`, some of its own, in linear time. */
  retain(entries: [number, number][]): void {
    const { ids, places, priorities } = this;
    for (let slot = 0; slot < this.size; slot++) places[ids[slot]] = 0;
    if (entries.length < this.size) this.version++;
    priorities.fill(Infinity, entries.length, this.size);
    this.size = entries.length;
    for (let slot = this.size - 1; slot >= 0; slot--) {
      [ids[slot], priorities[slot]] = entries[slot];
      this.siftDown(slot, slot);
    }
    this.shrinkIfSparse();
  }

  clear(): void {
    this.checkWritable();
    if (this.places.length > this.capacity) this.places = new Int32Array(this.capacity);
    else for (let slot = 0; slot < this.size; slot++) this.places[this.ids[slot]] = 0;
    if (this.size > 0) this.version++;
    this.size = 0;
    this.resize(0);
  }

  entries(): [number, number][] {
    return Array.from(this.ids.subarray(0, this.size), (id, slot) => [id, this.priorities[slot]]);
  }

  tree(): HeapTree<number, number> {
    return {
      roots: () => [0],
      childrenOf: (slot) =>
        [1, 2, 3, 4].map((n) => 4 * slot + n).filter((each) => each < this.size),
      less: (a, b) => this.priorities[a] < this.priorities[b],
      valueAt: (slot) => this.ids[slot],
    };
  }

  private remove(slot: number): void {
    const { ids, priorities } = this;
    this.version++;
    const last = --this.size;
    this.places[ids[slot]] = 0;
    if (slot < last) {
      if (slot === 0 || priorities[last] >= priorities[slot]) this.siftDown(slot, last);
      else this.siftUp(slot, ids[last], priorities[last]);
    }
    priorities[last] = Infinity;
    this.shrinkIfSparse();
  }

  /** Moves a hole up until `priority` fits, and fills it. */
  private siftUp(hole: number, id: number, priority: number): void {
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

  /** Moves a hole down until the entry in slot `source` fits, and fills it with that. */
  private siftDown(hole: number, source: number): void {
    const { ids, places, priorities, size } = this;
    const id = ids[source];
    const priority = priorities[source];
    const lastParent = (size - 2) >> 2;
    while (hole <= lastParent) {
      const first = (hole << 2) | 1;
      const a = priorities[first];
      const b = priorities[(first + 1) | 0];
      const c = priorities[(first + 2) | 0];
      const d = priorities[(first + 3) | 0];
      // The least of the four, without a branch. Each `| 0` spares a check for overflow.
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
    const priorities = resized(this.priorities, this.size, extra);
    const ids = new Int32Array(priorities.length);
    ids.set(this.ids.subarray(0, this.size));
    this.priorities = priorities;
    this.ids = ids;
  }

  private shrinkIfSparse(): void {
    const { length } = this.priorities;
    if (this.size >= length >> 3 || length <= SMALL_LENGTH) return;
    try {
      this.resize(this.size);
    } catch {
      // Without memory for smaller arrays, the larger ones still serve.
    }
  }
}
