/*
 * Items and their priorities in two arrays side by side, as a 4-ary heap. `priorities.ts` describes
 * the layout.
 */
import { checkEntry } from '@pbds/core-policies/authoring';
import { Lockable } from '../shared/lock.js';
import { checkPriority } from '../shared/number-queue.js';
import { growthAt, PADDING, resized, SMALL_LENGTH } from '../shared/priorities.js';

/** A heap of up to this many items is likely to be in the processor's cache. */
const CACHED_SIZE = 40_000;

/** Of a larger one, so are the slots of the top seven levels. */
const CACHED_SLOTS = 5461;

/** Moves an item down from a hole. Its priority waits there: as an argument it would be boxed. */
const sink = <T>(items: T[], priorities: Float64Array, hole: number, item: T): void => {
  const size = items.length;
  const priority = priorities[hole];
  const cached = size > CACHED_SIZE ? CACHED_SLOTS : size;
  for (let first = (hole << 2) | 1; first < size; first = (hole << 2) | 1) {
    const a = priorities[first];
    const b = priorities[(first + 1) | 0];
    const c = priorities[(first + 2) | 0];
    const d = priorities[(first + 3) | 0];
    let child = first;
    if (first < cached) {
      const pair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
      const winners = +(b < a) | (+(d < c) << 1);
      child = (first + (pair << 1) + ((winners >> pair) & 1)) | 0;
    } else {
      // Out of cache, branches win: even a wrong guess starts loading the next level.
      if (b < a) child = first + 1;
      if (c < priorities[child]) child = first + 2;
      if (d < priorities[child]) child = first + 3;
    }
    const least = priorities[child];
    if (priority <= least) break;
    priorities[hole] = least;
    items[hole] = items[child];
    hole = child;
  }
  priorities[hole] = priority;
  items[hole] = item;
};

export class NumericEngine<T> extends Lockable {
  items!: T[];
  priorities!: Float64Array;

  constructor(entries: (readonly [T, number])[]) {
    super();
    this.load(entries);
  }

  /** Makes `entries` the whole content, in linear time. */
  load(entries: (readonly [T, number])[]): void {
    this.checkWritable();
    const priorities = new Float64Array(entries.length + 8).fill(Infinity);
    const items: T[] = [];
    for (const entry of entries) {
      checkEntry(entry);
      checkPriority(entry[1]);
      priorities[items.push(entry[0]) - 1] = entry[1];
    }
    for (let slot = (items.length - 2) >> 2; slot >= 0; slot--)
      sink(items, priorities, slot, items[slot]);
    this.items = items;
    this.priorities = priorities;
  }

  push(item: T, priority: number): void {
    this.checkWritable();
    checkPriority(priority);
    const { items } = this;
    let hole = items.length;
    if (hole + PADDING === this.priorities.length) {
      this.priorities = resized(this.priorities, hole, growthAt(hole));
    }
    const { priorities } = this;
    items.push(item);
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      if (above <= priority) break;
      priorities[hole] = above;
      items[hole] = items[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    items[hole] = item;
  }

  pop(): T | undefined {
    this.checkWritable();
    const { items, priorities } = this;
    if (items.length === 0) return undefined;
    const top = items[0];
    const item = items.pop() as T;
    const size = items.length;
    priorities[0] = priorities[size];
    priorities[size] = Infinity;
    if (size > 0) sink(items, priorities, 0, item);
    if (size < priorities.length >> 3 && priorities.length > SMALL_LENGTH) {
      try {
        this.priorities = resized(priorities, size, size);
        // Optimised code never trims an array on `pop`.
        this.items = items.slice();
      } catch {
        // Without memory for smaller arrays, the larger ones still serve.
      }
    }
    return top;
  }

  replaceTop(item: T, priority: number): T | undefined {
    this.checkWritable();
    checkPriority(priority);
    const { items, priorities } = this;
    const top = items[0];
    // In an empty heap this fills slot 0, and so is a push.
    priorities[0] = priority;
    sink(items, priorities, 0, item);
    return top;
  }

  entries(): [T, number][] {
    return this.items.map((item, slot) => [item, this.priorities[slot]]);
  }
}
