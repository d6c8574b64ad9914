/* What PairingHeap does only when it outgrows the cache: waiting roots, and links in runs. */
import { PairingHeap } from '@pbds/heap';
import { expect, it } from 'vitest';
import { checkPairing } from './invariants.js';
import { roller } from './random.js';

const SIZE = 50_000;
const ascending = (a, b) => a - b;

function pushAll(heap, count, seed = 1) {
  const roll = roller(seed);
  return Array.from({ length: count }, () => heap.push(roll(1e6)));
}

it('pops in order after promotes, updates and deletes', () => {
  const heap = new PairingHeap();
  const handles = pushAll(heap, SIZE);
  const roll = roller(2);
  for (let step = 0; step < 20_000; step++) {
    const handle = handles[roll(SIZE)];
    if (!handle.valid) continue;
    if (step % 500 === 499) heap.delete(handle);
    else if (step % 100 === 99) heap.update(handle, roll(1e6));
    else if (step % 3000 === 2000) heap.pop();
    else heap.promote(handle, handle.value - roll(1e5));
    if (step % 4000 === 0) checkPairing(heap);
  }
  const left = handles.filter((handle) => handle.valid).map((handle) => handle.value);
  expect([...heap.drain()]).toEqual(left.sort(ascending));
});

it('keeps ties in the order of their push', () => {
  const byPriority = (a, b) => a.priority - b.priority;
  const roll = roller(3);
  const jobs = Array.from({ length: SIZE }, (_, id) => ({ id, priority: roll(100) }));
  const heap = new PairingHeap(null, { compare: byPriority, stable: true });
  for (const job of jobs) heap.push(job);
  const ids = (list) => Array.from(list, (job) => job.id);
  expect(ids(heap.drain())).toEqual(ids(jobs.sort(byPriority)));
});

it.each([0, 5, 33_000].flatMap((ours) => [5, 33_000].map((theirs) => [ours, theirs])))(
  'joins %i values with %i',
  (ours, theirs) => {
    const [heap, other] = [new PairingHeap(), new PairingHeap()];
    const handles = [...pushAll(heap, ours, 4), ...pushAll(other, theirs, 5)];
    checkPairing(heap.join(other));
    checkPairing(other);
    expect([...heap.drain()]).toEqual(handles.map((handle) => handle.value).sort(ascending));
  },
);

it('pops in linear time at worst, and in logarithmic time on average', () => {
  let comparisons = 0;
  const heap = new PairingHeap(null, { compare: (a, b) => (comparisons++, a - b) });
  pushAll(heap, SIZE);
  const costs = [];
  for (comparisons = 0; heap.pop() !== undefined; comparisons = 0) costs.push(comparisons);
  expect(Math.max(...costs)).toBeLessThan(SIZE + 10 * 1024);
  expect(costs.reduce((sum, cost) => sum + cost) / SIZE).toBeLessThan(1.3 * Math.log2(SIZE));
});

it('loses nothing when the comparator throws in a run', () => {
  let fuse = Infinity;
  const compare = (a, b) => {
    if (--fuse === 0) throw new Error('Blown');
    return a - b;
  };
  const heap = new PairingHeap(null, { compare });
  const values = pushAll(heap, SIZE).map((handle) => handle.value);
  const popped = [];
  for (const length of [500, 1500, 9000, 3000, 40_000, 7000, 2000, 5000]) {
    fuse = length;
    expect(() => {
      while (heap.size > 0) popped.push(heap.pop());
    }).toThrow('Blown');
    checkPairing(heap);
  }
  expect([...popped, ...heap.drain()]).toEqual(values.sort(ascending));
});
