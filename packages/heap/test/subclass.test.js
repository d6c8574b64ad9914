import * as heaps from '@pbds/heap';
import { expect, it } from 'vitest';

const general = Object.values(heaps).filter((Class) => Class.traits?.shape === 'queue');

it.each(general)('clone and split of $name keep a subclass, its fields and its order', (Heap) => {
  class Ranking extends Heap {
    constructor(descending) {
      super([1, 2, 3], { compare: descending ? heaps.reverseOrder() : undefined });
      this.descending = descending;
    }
  }
  const ranking = new Ranking(true);
  const copies = [ranking.clone(), ranking.split((value) => value > 1)];
  expect(copies.map((copy) => copy instanceof Ranking && copy.descending)).toEqual([true, true]);
  expect(copies.map((copy) => [...copy.drain()].join())).toEqual(['3,2,1', '3,2']);
});

it("BinaryHeap's promote calls a subclass's update, and join its clear", () => {
  const calls = [];
  class Logged extends heaps.BinaryHeap {
    update(handle, value) {
      calls.push(`update to ${value}`);
      super.update(handle, value);
    }
    clear() {
      calls.push(`clear ${this.size}`);
      super.clear();
    }
  }
  const [heap, other] = [new Logged([4]), new Logged([2, 3])];
  const handle = heap.push(9);
  expect(() => heap.promote(handle, 10)).toThrow(RangeError);
  heap.promote(handle, 1);
  heap.join(other).join(other);
  expect(calls).toEqual(['update to 1', 'clear 0']);
  expect([[...heap.drain()], other.size]).toEqual([[1, 2, 3, 4], 0]);
});

it("lets a subclass's update call promote, and keeps joined values from its clear", () => {
  class Jobs extends heaps.BinaryHeap {
    update(handle, job) {
      if (job.due < handle.value.due) super.promote(handle, job);
      else super.update(handle, job);
    }
    clear() {
      for (const job of this) job.cancelled = true;
      super.clear();
    }
  }
  const compare = heaps.sortKey((job) => job.due);
  const jobs = new Jobs([{ due: 3 }], { compare });
  const handle = jobs.push({ due: 5 });
  jobs.update(handle, { due: 2 });
  jobs.promote(handle, { due: 1 });
  jobs.join(new Jobs([{ due: 4 }], { compare }));
  expect([...jobs.drain()]).toEqual([{ due: 1 }, { due: 3 }, { due: 4 }]);
});
