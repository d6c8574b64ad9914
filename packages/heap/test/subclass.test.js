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
