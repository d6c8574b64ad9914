import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { countSurvivors } from '@pbds/conformance/survivors';
import { IndexedHeap, NumericHeap } from '@pbds/heap';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkIndexed, checkPriorities } from './invariants.js';
import { roller } from './random.js';

const ascending = (a, b) => a - b;

const priority = fc.oneof(
  fc.integer({ min: -4, max: 4 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(Infinity, -Infinity, -0),
);

/** Runs random steps on a heap and on a Map from item to priority. */
function agreesWithModel(create, check, commands) {
  const step = fc.tuple(fc.constantFrom(...commands), fc.nat(70), priority);
  const property = fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
    const heap = create();
    const model = new Map();
    for (const [command, id, priority] of steps) {
      command(heap, model, id, priority);
      check(heap);
      assert.equal(heap.size, model.size);
      assert(heap.toJSON().every(([item, each]) => Object.is(model.get(item), each)));
      assert.equal(heap.peekPriority(), model.get(heap.peek()));
      assert(model.size === 0 || heap.peekPriority() === Math.min(...model.values()));
    }
    assert.deepEqual(new Set(heap), new Set(model.keys()));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
}

function pop(heap, model) {
  const top = heap.peek();
  assert.equal(heap.pop(), top);
  assert.equal(model.delete(top), top !== undefined);
}

function clearSometimes(heap, model, id) {
  if (id === 7) for (const each of [heap, model]) each.clear();
}

describe.each([
  ['NumericHeap', NumericHeap, checkPriorities],
  ['IndexedHeap', IndexedHeap, checkIndexed],
])('%s', (name, Class, check) => {
  it('grows, sorts and shrinks', () => {
    const roll = roller(3);
    const priorities = Array.from({ length: 80_000 }, () => roll(1e6) / 8);
    const heap = new Class();
    priorities.forEach((priority, id) => heap.push(id, priority));
    expect(heap.priorities.length).toBeLessThan(1.5 * heap.size);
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

  it('iterates over what it held when the loop began', () => {
    const heap = new Class();
    for (const id of [2, 0, 1]) heap.push(id, id);
    const seen = [];
    for (const id of heap) heap.push(10 + seen.push(id), -1);
    expect(seen.sort()).toEqual([0, 1, 2]);
    expect(heap.size).toBe(6);
  });

  it('prints its items with their priorities', () => {
    const heap = new Class();
    heap.push(3, 0.5);
    expect(inspect(heap)).toBe(`{ ${name}: [ [ 3, 0.5 ] ] }`);
    expect(JSON.stringify(heap)).toBe('[[3,0.5]]');
    expect(String(heap)).toBe(`[object ${name}]`);
  });
});

describe('NumericHeap', () => {
  it('agrees with the model', () => {
    const push = (heap, model, id, priority) => {
      const item = { id };
      heap.push(item, priority);
      model.set(item, priority);
    };
    agreesWithModel(() => new NumericHeap(), checkPriorities, [push, push, pop, clearSometimes]);
  });

  it('stores any item, any number of times', () => {
    const items = [undefined, null, 0, 0, '', false, NaN, 1.5];
    const heap = new NumericHeap();
    for (let index = items.length - 1; index >= 0; index--) heap.push(items[index], index);
    expect(items.map(() => heap.pop())).toEqual(items);
  });

  it('refuses arguments that it would have to ignore', () => {
    expect(() => new NumericHeap([1, 2])).toThrow(/takes no arguments/);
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
  it.each([0, 20, 100])('agrees with the model, from a capacity of %i', (capacity) => {
    const push = (heap, model, id, priority) => {
      heap.push(id, priority);
      model.set(id, priority);
    };
    const remove = (heap, model, id) => {
      assert.equal(heap.has(id), model.has(id));
      assert.equal(heap.priorityOf(id), model.get(id));
      assert.equal(heap.delete(id), model.delete(id));
    };
    const commands = [push, push, push, push, pop, remove, clearSometimes];
    agreesWithModel(() => new IndexedHeap(capacity), checkIndexed, commands);
  });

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
        expect(() => new IndexedHeap(id)).toThrow(/capacity must be an integer/);
        expect([heap.has(id), heap.priorityOf(id), heap.delete(id)]).toEqual([
          false,
          undefined,
          false,
        ]);
      }
    }
    expect(heap.size).toBe(2);
  });

  it('gives back the table of ids on clear, down to its capacity', () => {
    const heap = new IndexedHeap(10);
    heap.push(100_000, 1);
    heap.clear();
    expect(heap.places).toEqual(new Int32Array(10));
  });
});
