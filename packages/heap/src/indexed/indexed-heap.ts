import type { ContainerIterator } from '@pbds/core-policies';
import { checkFunction, likeSource, type Inspect } from '@pbds/core-policies/authoring';
import { ENGINE } from '../shared/engine-key.js';
import { checkNoOptions, inspectPairs } from '../shared/number-queue.js';
import { drain } from '../shared/step-iterator.js';
import { specialTraits } from '../shared/traits.js';
import { IndexedEngine } from './engine.js';

/**
 * The ids 0, 1, 2…, each present at most once, with a number as its priority. The smallest priority
 * is on top. An id is its own handle, which suits graph searches. Besides the queued ids, it keeps
 * four bytes for every id up to the greatest that it has seen.
 *
 * @example
 * const frontier = new IndexedHeap(vertexCount);
 * frontier.push(7, 2.5);
 * frontier.push(7, 1.5); // Moves it.
 * frontier.pop(); // 7
 */
export class IndexedHeap implements Iterable<number> {
  static readonly traits = specialTraits('indexed-heap');

  /** @internal */
  readonly [ENGINE]: IndexedEngine;

  /**
   * @param source - A capacity, which makes room for the ids below it, though greater ones still
   * work. Or `[id, priority]` pairs to push, such as `toJSON()` gives.
   * @param options - There are none.
   */
  constructor(
    source: number | Iterable<readonly [number, number]> | null = 0,
    options?: Record<string, never>,
  ) {
    checkNoOptions(options, 'IndexedHeap');
    this[ENGINE] =
      typeof source === 'object' && (source === null || Symbol.iterator in source)
        ? new IndexedEngine(0, source ?? [])
        : new IndexedEngine(source, []);
  }

  get traits(): typeof IndexedHeap.traits {
    return IndexedHeap.traits;
  }

  /** An empty object, since there are no options. */
  get policies(): Readonly<Record<string, never>> {
    return Object.freeze({});
  }

  get [Symbol.toStringTag](): string {
    return 'IndexedHeap';
  }

  /** The number of ids present. O(1). */
  get size(): number {
    return this[ENGINE].size;
  }

  /**
   * Adds an id, or moves one that is present, in either direction. O(log n) amortised.
   *
   * @throws RangeError if `id` is not an integer from 0 to 2³¹ - 1.
   * @throws TypeError if either argument is not a number, or if `priority` is `NaN`.
   */
  push(id: number, priority: number): void {
    this[ENGINE].push(id, priority);
  }

  /** Removes the top id and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): number | undefined {
    return this[ENGINE].pop();
  }

  /** The top id, or `undefined` when empty. O(1). */
  peek(): number | undefined {
    const engine = this[ENGINE];
    return engine.size === 0 ? undefined : engine.ids[0];
  }

  /** The smallest priority, or `undefined` when empty. O(1). */
  peekPriority(): number | undefined {
    const engine = this[ENGINE];
    return engine.size === 0 ? undefined : engine.priorities[0];
  }

  /** Pops the ids in order, one `pop` a step. The loop may push, and may stop early. */
  drain(): ContainerIterator<number> {
    return drain(this);
  }

  /** Whether `id` is present. O(1). */
  has(id: number): boolean {
    return this[ENGINE].slotOf(id) >= 0;
  }

  /** The priority of `id`, if it is present. O(1). */
  priorityOf(id: number): number | undefined {
    const slot = this[ENGINE].slotOf(id);
    return slot < 0 ? undefined : this[ENGINE].priorities[slot];
  }

  /** Removes `id`, and tells whether it was present. O(log n) amortised. */
  delete(id: number): boolean {
    return this[ENGINE].delete(id);
  }

  /** Removes the ids that pass, and counts them. `test` must not change the heap. O(n). */
  deleteIf(test: (id: number, priority: number) => unknown): number {
    checkFunction(test, 'The test');
    const engine = this[ENGINE];
    const { size } = engine;
    engine.checkWritable();
    engine.retain(engine.whileLocked(() => engine.entries().filter((entry) => !test(...entry))));
    return size - engine.size;
  }

  /** Removes everything, and gives back all memory but the room for `capacity` ids. O(n). */
  clear(): void {
    this[ENGINE].clear();
  }

  /** An independent heap with the same ids, priorities and capacity. O(n + the greatest id). */
  clone(): this {
    const engine = this[ENGINE];
    return likeSource(this, { [ENGINE]: new IndexedEngine(engine.capacity, engine.entries()) });
  }

  /** The ids as they are now, in no particular order. The loop may change the heap. O(n). */
  [Symbol.iterator](): ContainerIterator<number> {
    const { ids, size } = this[ENGINE];
    return ids.slice(0, size).values();
  }

  /** The `[id, priority]` pairs, from which the constructor rebuilds the heap. O(n). */
  toJSON(): [id: number, priority: number][] {
    return this[ENGINE].entries();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: object,
    inspect?: Inspect,
  ): string {
    return inspectPairs(this, () => this[ENGINE].entries(), depth, options, inspect);
  }
}
