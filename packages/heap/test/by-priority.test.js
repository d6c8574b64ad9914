import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { countSurvivors } from '@pbds/conformance/survivors';
import { IndexedHeap, NumericHeap } from '@pbds/heap';
import { describe, expect, it } from 'vitest';
import { checkIndexed, checkNumeric, roomForIds } from './invariants.js';
import { roller } from './random.js';

const ascending = (a, b) => a - b;

describe.each([
  ['NumericHeap', NumericHeap, checkNumeric],
  ['IndexedHeap', IndexedHeap, checkIndexed],
])('%s', (name, Class, check) => {
  it('grows, sorts and shrinks', () => {
    const roll = roller(3);
    const priorities = Array.from({ length: 80_000 }, () => roll(1e6) / 8);
    const heap = new Class();
    priorities.forEach((priority, id) => heap.push(id, priority));
    const popped = [];
    while (heap.size > 0) {
      if (heap.size % 20_000 === 1) check(heap);
      popped.push(priorities[heap.pop()]);
    }
    assert.deepEqual(popped, priorities.sort(ascending));
    expect([heap.pop(), heap.peek(), heap.peekPriority()]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('refuses a priority that is NaN or not a number', () => {
    const heap = new Class();
    heap.push(0, 1);
    expect(() => heap.push(0, NaN)).toThrow(/must be a number, not NaN/);
    for (const bad of [undefined, null, '1', 1n, {}])
      expect(() => heap.push(0, bad)).toThrow(TypeError);
    expect(heap.toJSON()).toEqual([[0, 1]]);
  });

  it('refuses entries that are not pairs', () => {
    for (const entries of [[1, 2], [null], [[0]], [[0, null]], { compare: ascending }]) {
      expect(() => new Class(entries)).toThrow(TypeError);
    }
  });
});

describe('NumericHeap', () => {
  it('stores any item, any number of times', () => {
    const items = [undefined, null, 0, 0, '', false, NaN, 1.5];
    const heap = new NumericHeap();
    for (let index = items.length - 1; index >= 0; index--) heap.push(items[index], index);
    expect(items.map(() => heap.pop())).toEqual(items);
  });

  it('is unchanged by a replaceTop with a bad priority', () => {
    const heap = new NumericHeap([['a', 1]]);
    expect(() => heap.replaceTop('b', NaN)).toThrow(/must be a number, not NaN/);
    expect(heap.toJSON()).toEqual([['a', 1]]);
  });

  it('prints once when an item leads back to it', () => {
    const heap = new NumericHeap();
    heap.push(heap, 1);
    expect(inspect(heap, { depth: null })).toBe('NumericHeap(1) [ [ [NumericHeap(1)], 1 ] ]');
  });

  it.each([90, 9000])('holds nothing of %i items after clear, and fills again', (count) => {
    const heap = new NumericHeap(Array.from({ length: count }, (_, id) => [id, -id]));
    heap.clear();
    checkNumeric(heap);
    for (const id of [2, 1, 3]) heap.push(id, id);
    expect([...heap.drain()]).toEqual([1, 2, 3]);
  });

  it('releases popped items', async () => {
    const heap = new NumericHeap();
    for (let index = 0; index < 100; index++) heap.push({}, (index * 37) % 100);
    const references = Array.from({ length: 60 }, () => new WeakRef(heap.pop()));
    expect(await countSurvivors(references)).toBe(0);
    expect(heap.size).toBe(40);
  });
});

describe('IndexedHeap', () => {
  it('refuses to add what is not an id, and reports it as absent', () => {
    const heap = new IndexedHeap();
    for (const id of [0, 1]) heap.push(id, id);
    const refusals = [
      [RangeError, [-1, 0.5, NaN, Infinity, 2 ** 31, 2 ** 32]],
      [TypeError, ['1', 1n, null, true, 'length', Symbol()]],
    ];
    for (const [Refusal, ids] of refusals) {
      for (const id of ids) {
        expect(() => heap.push(id, 0)).toThrow(Refusal);
        if (id !== null) expect(() => new IndexedHeap(id)).toThrow(/capacity must be an integer/);
        expect([heap.has(id), heap.priorityOf(id), heap.delete(id)]).toEqual([
          false,
          undefined,
          false,
        ]);
      }
    }
    expect(heap.size).toBe(2);
  });

  it('gives back the room for ids on clear, down to its capacity, which a clone keeps', () => {
    const heap = new IndexedHeap(10).clone();
    heap.push(100_000, 1);
    heap.clear();
    expect([roomForIds(heap), heap.has(100_000)]).toEqual([10, false]);
  });
});
