import { nullsFirst, reverseOrder, smallest } from '@pbds/heap';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('gives the start of a stable sort, from an array or any other iterable', () => {
  const compare = (a, b) => a.rank - b.rank;
  const ranks = fc.array(fc.nat(12), { maxLength: 200, size: 'max' });
  const property = fc.property(ranks, fc.nat(40), (ranks, count) => {
    const items = Object.freeze(ranks.map((rank, id) => ({ rank, id })));
    const expected = items.toSorted(compare).slice(0, count);
    expect(smallest(items, count, compare)).toEqual(expected);
    expect(smallest(items.values(), count, compare)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('takes the natural order, its reverse, and any count', () => {
  expect(smallest([10, 9, 100], 2)).toEqual([9, 10]);
  expect(smallest('heap', 2, reverseOrder())).toEqual(['p', 'h']);
  expect(smallest(new Set([2, 1]), Infinity)).toEqual([1, 2]);
});

it('lets the order place undefined, and takes NaN from it as a tie', () => {
  expect(smallest([2, undefined, 1, 3, 4], 2, nullsFirst())).toEqual([undefined, 1]);
  const far = [0, 1, 2].map((id) => ({ id, distance: Infinity }));
  expect(smallest(far, 1, (a, b) => a.distance - b.distance)).toEqual([far[0]]);
});

it('refuses bad arguments by name', () => {
  const turnsBad = (a, b) => (a === 3 ? a < b : a - b);
  const refusals = [
    [() => smallest(null, 1), /items must be an iterable, not null/],
    [() => smallest([], -1), /count must be a whole number/],
    [() => smallest([], 1.5), RangeError],
    [() => smallest([]), TypeError],
    [() => smallest([], 1, {}), /third argument must be a function/],
    [() => smallest([NaN], 1), /NaN has no natural order/],
    [() => smallest(new Set([3, 2, 1, NaN]), 1), /NaN has no natural order/],
    [() => smallest([1, 2, '3'], 1), /different kinds/],
    [() => smallest([1, 2], 2, (a, b) => a < b), /a boolean/],
    [() => smallest([1, 2, 3], 1, turnsBad), /a boolean/],
  ];
  for (const [work, refusal] of refusals) expect(work).toThrow(refusal);
});

it('keeps only O(count) items of a stream', () => {
  function* falling() {
    for (let rank = 2000; rank > 0; rank--) yield { rank, load: new Array(10_000).fill(rank) };
    globalThis.gc();
    held = process.memoryUsage().heapUsed - before;
  }
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  let held;
  const best = smallest(falling(), 3, (a, b) => a.rank - b.rank);
  expect(best.map(({ rank }) => rank)).toEqual([1, 2, 3]);
  // All of the items together take 160 MB.
  expect(held).toBeLessThan(10e6);
});
