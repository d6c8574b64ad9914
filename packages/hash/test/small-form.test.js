/* A table starts as one plain array, and keeps its promises when it outgrows that. */
import {
  HashMap,
  HashSet,
  hashBy,
  Int32HashMap,
  Int32HashSet,
  loadTrigger,
  ProbingHashMap,
  ProbingHashSet,
  structural,
} from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { range, sorted, stateOf } from './helpers.js';
import { checkTable } from './invariants.js';

/** Whether the table holds no typed array, apart from an empty one that all tables share. */
const isSmall = (table) => !/(Int|Float)\d+Array\([1-9]/.test(stateOf(table));

const objects = range(40, () => ({}));

const KEYS = [
  ['integers', (id) => id],
  ['objects', (id) => objects[id]],
  ['small pairs', (id) => [id, 1], structural],
  ['large pairs', (id) => [id, 1e6], structural],
  ['records', (id) => ({ id }), structural],
  ['selected keys', (id) => ({ id }), hashBy(({ id }) => [id, 1e6])],
  ["a user's hash", (id) => id, { hash: (id) => id % 3 }],
];

describe.each(KEYS)('a chained table with %s', (_, keyOf, options) => {
  it('keeps order, handles and live loops as it grows', () => {
    const map = new HashMap(
      range(3, (id) => [keyOf(id), id]),
      options,
    );
    const [gone, kept] = [map.find(keyOf(0)), map.find(keyOf(2))];
    expect(isSmall(map)).toBe(true);
    const seen = [];
    for (const id of map.values()) {
      seen.push(id);
      if (id === 0) map.delete(keyOf(0));
      for (const next of [2 * id + 3, 2 * id + 4]) if (next < 40) map.set(keyOf(next), next);
      checkTable(map);
    }
    expect(isSmall(map)).toBe(false);
    expect([seen, gone.valid, kept.value]).toEqual([range(40), false, 2]);
    expect(range(40, (id) => map.get(keyOf(id)))).toEqual([undefined, ...range(40).slice(1)]);
  });

  it('holds no typed array through inserts and deletes, and after a clear', () => {
    const set = new HashSet(range(40, keyOf), options);
    set.clear();
    for (const id of range(40)) {
      set.add(keyOf(id)).delete(keyOf(Math.max(id - 3, 0)));
      checkTable(set);
    }
    expect(isSmall(set)).toBe(true);
    expect([...set]).toEqual([37, 38, 39].map(keyOf));
  });
});

describe.each([
  ...KEYS.map(([name, ...rest]) => [`a probing table with ${name}`, ProbingHashMap, ...rest]),
  ...[undefined, Int32Array, Float64Array].map((values) => [
    `an int32 table with ${values?.name} values`,
    Int32HashMap,
    (id) => id,
    { values },
  ]),
])('%s', (_, Class, keyOf, options) => {
  const mapOf = (count) =>
    new Class(
      range(count, (id) => [keyOf(id), id]),
      options,
    );
  const expectIds = (map, ids) => {
    checkTable(map);
    expect(sorted(map.values())).toEqual(ids);
    expect(range(40).filter((id) => map.get(keyOf(id)) === id)).toEqual(ids);
  };

  it('is small up to four entries, and again after a clear', () => {
    const map = mapOf(40);
    map.clear();
    for (const id of range(10)) {
      expectIds(map.set(keyOf(id), id), range(id + 1));
      expect(isSmall(map)).toBe(id < 4);
    }
  });

  it.each(range(4))('closes the gap that entry %i leaves', (gone) => {
    const map = mapOf(4);
    const left = range(4).filter((id) => id !== gone);
    map.delete(keyOf(gone));
    expectIds(map, left);
    expectIds(map.set(keyOf(9), 9), [...left, 9]);
    expect([map.deleteIf((id) => id !== 9), isSmall(map)]).toEqual([3, true]);
    expectIds(map, [9]);
  });

  it.each([
    ['reserve', 100],
    ['resize', 8],
    ['resize', 64],
    ['setLoadLimits', 0, 0.1],
    ['setLoadLimits', 0, 0.95],
  ])('keeps its entries through %s(%d)', (method, ...parameters) => {
    const map = mapOf(3);
    map[method](...parameters);
    expectIds(map, range(3));
    for (const id of range(10)) expectIds(map.set(keyOf(id), id), range(Math.max(id + 1, 3)));
  });

  it('keeps handles and loops through a new value, and ends them at an insert', () => {
    const map = mapOf(3);
    const [handle, loop] = [map.find(keyOf(1)), map.values()];
    map.set(keyOf(1), 7);
    expect([handle.value, loop.next().done]).toEqual([7, false]);
    map.set(keyOf(3), 3);
    expect(handle.valid).toBe(false);
    expect(() => loop.next()).toThrow(expect.objectContaining({ name: 'InvalidHandleError' }));
  });

  it('shares nothing with its clone', () => {
    const map = mapOf(3);
    const copy = map.clone();
    map.delete(keyOf(0));
    for (const id of [3, 4, 5]) copy.set(keyOf(id), id);
    expectIds(map, [1, 2]);
    expectIds(copy, range(6));
  });
});

it.each([ProbingHashSet, Int32HashSet])('a small %o holds -0 as 0, and scans', (Class) => {
  const set = new Class([5, -0, 0, -(2 ** 31)]);
  expect(sorted(set)).toEqual([-(2 ** 31), 0, 5]);
  expect([set.has(-0), set.has(undefined), isSmall(set)]).toEqual([true, false, true]);
  expect(set.stats()).toEqual({ load: 3 / 8, mean: 2, longest: 3 });
});

it('reports the chains that it would have', () => {
  expect(new HashSet(range(4), { hash: () => 1 }).stats()).toEqual({
    load: 0.5,
    mean: 4,
    longest: 4,
  });
});

describe('tables with the same options', () => {
  it('share their policies, and change them apart', () => {
    const [a, b] = range(2, () => new HashSet(null, { ...structural }));
    expect(a.policies).toBe(b.policies);
    a.reserve(100);
    expect([b.policies.expectedSize, b.capacity]).toEqual([0, 8]);
  });

  it('see an options object that has changed in between', () => {
    const options = { ...structural };
    const trigger = loadTrigger({ max: 2 });
    expect(new HashSet(null, options).policies.trigger).not.toBe(trigger);
    expect(new HashSet(null, Object.assign(options, { trigger })).policies.trigger).toBe(trigger);
    expect(() => new HashSet(null, Object.assign(options, { typo: 1 }))).toThrow('"typo"');
  });
});
