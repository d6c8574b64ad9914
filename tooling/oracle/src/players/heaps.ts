/* Plays steps on our heaps. native/heaps.hpp plays the same steps on those of pb_ds. */

import type { HeapHandle, PriorityQueue } from '@pbds/core-policies';
import { list, NONE, text, type Player } from '../answer.js';

/** A value is `priority * IDS + id`, and an id is present once, so no two values tie. */
export const IDS = 4096;

export function heapPlayer(heap: PriorityQueue<number>): Player {
  // Handles are never dropped here, so each answer also depends on `valid` being right.
  const handles = new Map<number, HeapHandle<number>>();
  const state = (): string => `${heap.size} ${text(heap.peek())}`;

  function handleOf(id: number): HeapHandle<number> | undefined {
    if (heap.traits.invalidation === 'basic') return heap.find((value) => value % IDS === id);
    const handle = handles.get(id);
    return handle?.valid ? handle : undefined;
  }

  return {
    pop: () => text(heap.pop()),
    values: () => list([...heap].sort((a, b) => a - b)),
    drainClone: () => list(heap.clone().drain()),
    push(id: number, priority: number) {
      if (handleOf(id)) return NONE;
      handles.set(id, heap.push(priority * IDS + id));
      return state();
    },
    update(id: number, priority: number) {
      const handle = handleOf(id);
      if (!handle) return NONE;
      heap.update(handle, priority * IDS + id);
      return state();
    },
    promote(id: number, priority: number) {
      const handle = handleOf(id);
      const value = priority * IDS + id;
      if (!handle || value > handle.value) return NONE;
      heap.promote(handle, value);
      return state();
    },
    delete(id: number) {
      const handle = handleOf(id);
      if (!handle) return NONE;
      heap.delete(handle);
      return state();
    },
    deleteIf: (divisor: number, remainder: number) =>
      `${heap.deleteIf((value) => value % divisor === remainder)} ${state()}`,
    splitPopJoin(divisor: number, remainder: number) {
      const passed = heap.split((value) => value % divisor === remainder);
      const apart = `${state()} ${text(passed.pop())}`;
      heap.join(passed);
      return `${apart} ${state()}`;
    },
    clear() {
      heap.clear();
      return state();
    },
  };
}
