import { freezeDeeply } from '@pbds/conformance/freeze';
import * as heaps from '@pbds/heap';
import { describe, expect, it } from 'vitest';
import { roller } from './random.js';

const { IndexedHeap, inOrder, InvalidHandleError, NumericHeap, PriorityMap, sortKey } = heaps;
const general = Object.values(heaps).filter((Class) => Class.traits?.shape === 'queue');
const byDue = (a, b) => a.due - b.due;

describe.each(general)('inOrder of a $name', (Heap) => {
  it.each([false, true])('agrees with a sorted array (stable: %s)', (stable) => {
    for (const compare of [byDue, sortKey((job) => job.due)]) {
      const roll = roller(5);
      const heap = new Heap(null, { compare, stable });
      let model = [];
      for (let id = 0; id < 250; id++) {
        const shown = (jobs) => Array.from(jobs, (job) => (stable ? job.id : job.due));
        expect(shown(inOrder(heap))).toEqual(shown(model.toSorted(byDue)));
        expect(new Set(inOrder(heap)).size).toBe(model.length);
        expect(inOrder(heap).next().value).toBe(heap.peek());
        if (roll(4) === 0) {
          const top = heap.pop();
          model = model.filter((job) => job !== top);
        } else {
          model.push({ id, due: roll(30) });
          heap.push(model.at(-1));
        }
      }
    }
  });

  it('goes on after its comparator has thrown', () => {
    let calls = Infinity;
    const compare = (a, b) => {
      if (++calls % 7 === 0) throw new Error('Injected');
      return a - b;
    };
    const sorted = [...Array(12).keys()];
    const values = inOrder(new Heap(sorted.toReversed(), { compare }));
    const seen = [];
    let faults = (calls = 0);
    while (seen.length < sorted.length && faults < 100) {
      try {
        seen.push(values.next().value);
      } catch {
        faults++;
      }
    }
    expect([seen, faults > 0]).toEqual([sorted, true]);
  });
});

describe.each([NumericHeap, IndexedHeap, PriorityMap])('inOrder of a $name', (Heap) => {
  const entries = Array.from({ length: 200 }, (_, id) => [id, (id * 77) % 200]);
  const put = Heap === PriorityMap ? 'set' : 'push';

  it('agrees with a sorted array, and with drain', () => {
    for (const count of [0, 1, 5, 6, 200]) {
      const heap = new Heap(entries.slice(0, count));
      const sorted = entries.slice(0, count).sort((a, b) => a[1] - b[1]);
      const expected = Heap === PriorityMap ? sorted : sorted.map(([id]) => id);
      expect([[...inOrder(heap)], [...heap.drain()]]).toEqual([expected, expected]);
    }
  });

  it('throws after any change, and only then', () => {
    const changes = [
      (heap) => heap[put](7, -1),
      (heap) => heap.pop(),
      (heap) => heap.deleteIf(() => true),
      (heap) => heap.clear(),
      (heap) => (heap.delete ? heap.delete(3) : heap.replaceTop(3, 3)),
    ];
    for (const change of changes) {
      const heap = new Heap(entries);
      const values = inOrder(heap);
      heap.deleteIf(() => false);
      heap.delete?.(999);
      expect(values.next().done).toBe(false);
      change(heap);
      expect(() => values.next()).toThrow(InvalidHandleError);
    }
  });
});

it.each(general)('reads a frozen $name, resumes after a break, and sees a change', (Heap) => {
  const values = inOrder(new Proxy(freezeDeeply(new Heap([3, 1, 2])), {}));
  const [first] = values;
  expect([first, ...values]).toEqual([1, 2, 3]);
  const heap = new Heap([1]);
  const stale = inOrder(heap);
  heap.push(0);
  expect(() => stale.next()).toThrow(InvalidHandleError);
});

it('refuses what is not a heap', () => {
  for (const other of [undefined, null, 5, [2, 1], new Set(), { drain: () => [] }]) {
    expect(() => inOrder(other)).toThrow(/inOrder takes a heap or a PriorityMap, not/);
  }
});
