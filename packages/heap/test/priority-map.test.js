import { runInNewContext } from 'node:vm';
import { countSurvivors } from '@pbds/conformance/survivors';
import { HashMap, structural } from '@pbds/hash';
import { naturalOrder, PriorityMap, reverseOrder } from '@pbds/heap';
import { expect, it, vi } from 'vitest';
import { checkPriorityMap } from './invariants.js';

it('compares keys as Map does', () => {
  const keys = [NaN, -0, '0', undefined, null, {}, {}, '__proto__'];
  const map = new PriorityMap(keys.map((key, index) => [key, index]));
  expect([map.get(NaN), map.get(0), map.get(undefined), map.has({})]).toEqual([0, 1, 3, false]);
  expect(Array.from(map.drain(), ([key]) => key)).toEqual([...new Set(keys)]);
});

it('compares keys as its index does, and keeps the key that came first', () => {
  const first = [1, 2];
  const map = new PriorityMap([[first, 9]], { index: () => new HashMap(null, structural) });
  map.set([3, 4], 5).set([1, 2], 1);
  expect([map.size, map.clone().get([1, 2]), map.delete([3, 4])]).toEqual([2, 1, true]);
  expect(map.pop()[0]).toBe(first);
});

it('takes any priorities that its order can place', () => {
  const foreign = runInNewContext('new Date(70)');
  for (const [low, high] of [
    ['a', 'b'],
    [new Date(1), foreign],
    [
      [1, 'a'],
      [1, 'b'],
    ],
    [2n ** 70n, 2n ** 70n + 1n],
  ]) {
    const entries = Object.entries({ high, low });
    expect(new PriorityMap(entries).peek()).toEqual(['low', low]);
    expect(new PriorityMap(entries, { compare: reverseOrder() }).peek()).toEqual(['high', high]);
  }
});

it('refuses a priority of another kind, or of none, and loses nothing', () => {
  const map = new PriorityMap(Object.entries({ a: 1, b: 2, c: 3 }));
  for (const key of 'abcd') {
    for (const priority of ['2', new Date(2), [2], null, undefined, {}]) {
      expect(() => map.set(key, priority)).toThrow(/different kinds|no natural order/);
      checkPriorityMap(map);
    }
  }
  expect(Object.fromEntries(map)).toEqual({ a: 1, b: 2, c: 3 });
});

it('refuses bad arguments by name', () => {
  const shared = new Map();
  const refusals = [
    [() => new PriorityMap({ compare: naturalOrder }), /options come second/],
    [() => new PriorityMap(['ab']), /pair/],
    [() => new PriorityMap(null, { compare: 1 }), /compare option must be a function/],
    [() => new PriorityMap(null, { index: shared }), /index option must be a function/],
    [() => new PriorityMap(null, { index: () => {} }), /new, empty map, not undefined/],
    [() => new PriorityMap(null, { index: () => new Set() }), /new, empty map, not an object/],
    [() => new PriorityMap([[1, 1]], { index: () => shared }).clone(), /one that is in use/],
    [
      () =>
        new PriorityMap(
          [
            [1, 1],
            [2, 2],
          ],
          { compare: (a, b) => a < b },
        ),
      /a boolean/,
    ],
  ];
  for (const [work, message] of refusals) expect(work).toThrow(message);
});

it('gives keys, values and entries in one order, as copies', () => {
  const map = new PriorityMap(Object.entries({ a: 3, b: 1, c: 2 }));
  const priorities = [...map.values()];
  expect(Array.from(map.keys(), (key, index) => [key, priorities[index]])).toEqual([...map]);
  for (const entry of [map.peek(), ...map.entries()]) entry.fill(0);
  expect([...map.drain()].join(' ')).toBe('b,1 c,2 a,3');
});

it('releases removed keys and replaced priorities', async () => {
  const map = new PriorityMap();
  for (let index = 0; index < 100; index++) map.set({}, [(index * 37) % 100]);
  const references = [...map].flat().map((each) => new WeakRef(each));
  map.deleteIf(([priority]) => priority % 3 === 0);
  [...map.keys()].forEach((key, index) => (index % 2 ? map.delete(key) : map.set(key, [index])));
  while (map.size > 1) map.pop();
  const [kept] = map.keys();
  expect(await countSurvivors(references.filter((each) => each.deref() !== kept))).toBe(0);
  expect(map.size).toBe(1);
});

// Each deletion leaves a hole in a Map of V8, which every later search for that key has to pass.
it.each([
  ['number', (id) => id],
  ['string', String],
  ['object', (id) => ({ id })],
])('does not delete one %s from a Map again and again', (_, keyOf) => {
  const map = new PriorityMap(Array.from({ length: 1000 }, (_, id) => [keyOf(id), id && 1e9]));
  const deletions = vi.spyOn(Map.prototype, 'delete');
  for (let tick = 1; tick <= 5000; tick++) map.set(map.pop()[0], tick);
  const count = deletions.mock.calls.length;
  deletions.mockRestore();
  expect(count).toBe(0);
  expect([map.size, map.peek()]).toEqual([1000, [keyOf(0), 5000]]);
});

it('forgets removed keys, however many pass through', () => {
  const map = new PriorityMap([['first', Infinity]]);
  for (let id = 0; id < 5000; id++) expect(map.set(`key ${id}`, id).pop()[1]).toBe(id);
  expect([map.has('key 4999'), map.delete('key 4999'), map.has('first')]).toEqual([
    false,
    false,
    true,
  ]);
  checkPriorityMap(map);
});
