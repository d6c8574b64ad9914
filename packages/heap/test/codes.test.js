/* What BinaryHeap must get right because it compares codes instead of values. */
import assert from 'node:assert/strict';
import {
  BinaryHeap,
  PriorityMap,
  nullsFirst,
  nullsLast,
  orderBy,
  reverseOrder,
  sortKey,
} from '@pbds/heap';
import { expect, it } from 'vitest';
import { checkBinary } from './invariants.js';

const due = (job) => job.due;
const jobs = (...dues) => dues.map((due) => ({ due }));

it('orders values whose codes tie', () => {
  const lists = [
    Array.from('abcdefgh', (last) => `https://example.com/${last}`),
    Array.from({ length: 8 }, (_, index) => 2n ** 80n + BigInt(index)),
    Array.from({ length: 8 }, (_, index) => [7, index]),
  ];
  for (const list of lists) {
    expect([...new BinaryHeap(list.toReversed()).drain()]).toEqual(list);
    expect([...new BinaryHeap(list, { compare: reverseOrder() }).drain()]).toEqual(
      list.toReversed(),
    );
  }
});

it('gives back both zeros as they came', () => {
  for (const compare of [undefined, reverseOrder()]) {
    for (const zero of [0, -0]) expect(new BinaryHeap([zero], { compare }).pop()).toBe(zero);
  }
});

it('refuses a key without an order, even as its first', () => {
  const heap = new BinaryHeap(null, { compare: sortKey(due) });
  expect(() => heap.push({ due: null })).toThrow(/returned null.*nullsLast/);
  expect(() => heap.replaceTop({ due: NaN })).toThrow(/returned NaN/);
  expect(heap.size).toBe(0);
});

it.each([nullsFirst, nullsLast])('refuses a second kind of key among nulls (%#)', (withNulls) => {
  const compare = sortKey([due, withNulls()]);
  const dues = [null, null, null, 5, null, null, null, null];
  const heap = new BinaryHeap(null, { compare });
  for (const job of jobs(...dues)) heap.push(job);
  for (let round = 0; round < 3; round++) {
    expect(() => heap.push({ due: 'soon' })).toThrow(/different kinds/);
    heap.push({ due: null });
  }
  expect(() => new BinaryHeap(jobs(...dues, 'soon'), { compare })).toThrow(/different kinds/);
  heap.update(heap.find(due), { due: 'soon' });
  checkBinary(heap);
  expect(heap.toJSON().map(due).filter(Boolean)).toEqual(['soon']);
});

it('reads the key of a top that was edited in place, and refuses another kind there', () => {
  const heap = new BinaryHeap(jobs(1, 2, 3), { compare: sortKey(due) });
  const top = heap.peek();
  top.due = 'later';
  expect(() => heap.replaceTop(top)).toThrow(/different kinds/);
  top.due = 9;
  expect(heap.replaceTop(top)).toBe(top);
  expect([...heap.drain()]).toEqual(jobs(2, 3, 9));
});

it('never caches what orderBy selects', () => {
  let now = 0;
  const heap = new BinaryHeap(jobs(10, 20, 30), { compare: orderBy((job) => job.due - now) });
  now = 100;
  heap.push({ due: 25 });
  expect([...heap.drain()]).toEqual(jobs(10, 20, 25, 30));
});

it('lets the only value give way to one of another kind', () => {
  const heap = new BinaryHeap([1]);
  const map = new PriorityMap([['only', 1]]);
  for (const value of ['a', 2, [3], 4]) {
    heap.replaceTop(value);
    checkBinary(heap);
    expect([[...heap], map.set('only', value).peek()]).toEqual([[value], ['only', value]]);
  }
});

it('is deeply equal to a heap with the same history', () => {
  const orders = [undefined, reverseOrder(), nullsFirst(), sortKey(Number), (a, b) => a - b];
  for (const compare of orders) {
    for (const values of [[3, 1, 2], [...'312']]) {
      const create = () => new BinaryHeap(values, { compare });
      assert.deepStrictEqual(create(), create());
      assert.notDeepStrictEqual(create(), new BinaryHeap(values.slice(1), { compare }));
    }
  }
});
