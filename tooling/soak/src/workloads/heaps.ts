import { deepStrictEqual } from 'node:assert';
import type { HeapHandle, PriorityQueue } from '@pbds/core-policies';
import { IndexedHeap, NumericHeap, PriorityMap } from '@pbds/heap';
import { Minima } from '../models/minima.js';
import type { Random } from '../random.js';
import { same, type Operation, type Workload } from '../workload.js';

const IDS = 8192;

/** A priority tells its id, so that no two tie and the model knows which one must come next. */
function priorityFor(id: number, random: Random): number {
  return random(100_000) * IDS + id;
}

function onId(random: Random, weight: number, run: (id: number) => void): Operation {
  return [weight, () => run(random(IDS))];
}

function popLeast(model: Minima): number | undefined {
  const { least } = model;
  if (least !== undefined) model.delete(least % IDS);
  return least;
}

export function queue(create: () => PriorityQueue<number>): Workload {
  return (random) => {
    const heap = create();
    const model = new Minima(IDS);
    const handles = Array<HeapHandle<number> | undefined>(IDS).fill(undefined);
    const handlesLast = heap.traits.invalidation !== 'basic';

    /** Where handles do not last, the one at hand is that of a fresh push. */
    const onHandle = (weight: number, run: (handle: HeapHandle<number>, id: number) => void) =>
      onId(random, weight, (id) => {
        const present = model.get(id) !== undefined;
        if (handlesLast) same(handles[id]?.valid ?? false, present);
        if (present && !handlesLast) return same(heap.peek(), model.least);
        if (!present) model.set(id, (handles[id] = heap.push(priorityFor(id, random))).value);
        run(handles[id]!, id);
        same(heap.peek(), model.least);
      });

    const operations: Operation[] = [
      onHandle(8000, () => same(heap.size, model.size)),
      [4000, () => same(heap.pop(), popLeast(model))],
      onHandle(2000, (handle, id) => {
        model.set(id, priorityFor(id, random));
        heap.update(handle, model.get(id)!);
      }),
      onHandle(2000, (handle, id) => {
        model.set(id, random(Math.floor(model.get(id)! / IDS) + 1) * IDS + id);
        heap.promote(handle, model.get(id)!);
      }),
      onHandle(2000, (handle, id) => {
        heap.delete(handle);
        model.delete(id);
      }),
      onId(random, 1, (remainder) => {
        const { size } = model;
        for (let id = remainder % 64; id < IDS; id += 64) model.delete(id);
        same(
          heap.deleteIf((value) => value % 64 === remainder % 64),
          size - model.size,
        );
      }),
      onId(random, 1, (limit) => {
        const passed = heap.split((value) => value % IDS < limit);
        if (limit % 2) passed.join(heap);
        same(heap.join(passed).size, model.size);
      }),
    ];
    const audit = (): void =>
      deepStrictEqual(Float64Array.from(heap.clone().drain()), model.sorted());
    return { operations, audit };
  };
}

function auditPriorities(heap: { toJSON(): [unknown, number][] }, model: Minima): void {
  const priorities = heap.toJSON().map((entry) => entry[1]);
  deepStrictEqual(Float64Array.from(priorities).sort(), model.sorted());
}

export const numeric: Workload = (random) => {
  const heap = new NumericHeap<{ priority: number }>();
  const model = new Minima(IDS);
  const operations: Operation[] = [
    onId(random, 6, (id) => {
      if (model.get(id) !== undefined) return same(heap.peekPriority(), model.least);
      const priority = priorityFor(id, random);
      heap.push({ priority }, priority);
      model.set(id, priority);
      same(heap.size, model.size);
    }),
    [3, () => same(heap.pop()?.priority, popLeast(model))],
  ];
  return { operations, audit: () => auditPriorities(heap, model) };
};

export const indexed: Workload = (random) => {
  const heap = new IndexedHeap();
  const model = new Minima(IDS);
  const operations: Operation[] = [
    onId(random, 6, (id) => {
      model.set(id, priorityFor(id, random));
      heap.push(id, model.get(id)!);
      same(heap.peekPriority(), model.least);
    }),
    onId(random, 2, (id) => {
      same(heap.delete(id), model.get(id) !== undefined);
      model.delete(id);
    }),
    onId(random, 2, (id) => same(heap.priorityOf(id), model.get(id))),
    [
      2,
      () => {
        const least = popLeast(model);
        same(heap.pop(), least && least % IDS);
      },
    ],
  ];
  return { operations, audit: () => auditPriorities(heap, model) };
};

export const keyed: Workload = (random) => {
  const map = new PriorityMap<number>();
  const model = new Minima(IDS);
  const operations: Operation[] = [
    onId(random, 6, (id) => {
      model.set(id, priorityFor(id, random));
      same(map.set(id, model.get(id)!).peek()![1], model.least);
    }),
    onId(random, 2, (id) => {
      same(map.delete(id), model.get(id) !== undefined);
      model.delete(id);
    }),
    onId(random, 2, (id) => same(map.get(id), model.get(id))),
    [2, () => same(map.pop()?.[1], popLeast(model))],
  ];
  return { operations, audit: () => auditPriorities(map, model) };
};
