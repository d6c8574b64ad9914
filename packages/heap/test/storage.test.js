/* Growing and shrinking the heaps that live in arrays, also when there is no memory for it. */
import { BinaryHeap, IndexedHeap, NumericHeap } from '@pbds/heap';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { checkBinary, checkIndexed, checkNumeric } from './invariants.js';

const SIZE = 3000;
const compare = (a, b) => a - b;

function refuseTypedArrays() {
  function Refusing() {
    throw new RangeError('Array buffer allocation failed');
  }
  for (const name of ['Float64Array', 'Int32Array']) vi.stubGlobal(name, Refusing);
}

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['BinaryHeap of numbers', () => new BinaryHeap(), checkBinary],
  ['BinaryHeap with a comparator', () => new BinaryHeap(null, { compare }), checkBinary],
  ['stable BinaryHeap', () => new BinaryHeap(null, { stable: true }), checkBinary],
  ['NumericHeap', () => new NumericHeap(), checkNumeric],
  ['IndexedHeap', () => new IndexedHeap(), checkIndexed],
])('%s', (_, create, check) => {
  function filled() {
    const heap = create();
    for (let value = SIZE - 1; value >= 0; value--) heap.push(value, value);
    return heap;
  }

  it('gives memory back as it empties', () => {
    const heap = filled();
    for (let value = 0; value < SIZE; value++) {
      expect(heap.pop()).toBe(value);
      if (value % 333 === 0) check(heap);
    }
    check(heap);
  });
});

it('IndexedHeap is unchanged by a push that cannot grow, and skips a shrink that fails', () => {
  const heap = new IndexedHeap(10 * SIZE);
  let accepted = 0;
  for (; accepted < SIZE; accepted++) heap.push(accepted, accepted);
  refuseTypedArrays();
  expect(() => {
    for (; accepted < 10 * SIZE; accepted++) heap.push(accepted, accepted);
  }).toThrow(/allocation failed/);
  expect([...heap.drain()]).toEqual([...Array(accepted).keys()]);
});

it('BinaryHeap sorts more values than fit in a cache, whatever their type', () => {
  const count = 20_000;
  const symbols = Array.from({ length: count }, (_, index) => Symbol((index * 7919) % count));
  const rank = (symbol) => Number(symbol.description);
  const heap = new BinaryHeap(symbols, { compare: (a, b) => rank(a) - rank(b) });
  checkBinary(heap);
  expect(Array.from(heap.drain(), rank)).toEqual([...Array(count).keys()]);
});

it('is unchanged by a pop whose comparator turns to booleans on the way down', () => {
  let sound = Infinity;
  const compare = (a, b) => (sound-- > 0 ? a - b : a < b);
  const values = Array.from({ length: 100 }, (_, index) => index);
  const heap = new BinaryHeap(values, { compare });
  sound = 2;
  expect(() => heap.pop()).toThrow(/a boolean/);
  sound = Infinity;
  expect([...heap.drain()]).toEqual(values);
});
