import { freezeDeeply } from '@pbds/conformance/freeze';
import {
  ContainerError,
  HashMap,
  HashSet,
  Int32HashMap,
  Int32HashSet,
  ProbingHashMap,
  ProbingHashSet,
  quadraticProbe,
  structural,
} from '@pbds/hash';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { counted, identity, range, sorted } from './helpers.js';
import { checkTable } from './invariants.js';

const pair = (id) => [id, 1e6];

describe.each([
  ['chained', HashMap, HashSet, identity],
  ['chained, of pairs', HashMap, HashSet, pair, structural],
  ['probing', ProbingHashMap, ProbingHashSet, identity],
  ['probing, of pairs', ProbingHashMap, ProbingHashSet, pair, structural],
  ['probing by policy', ProbingHashMap, ProbingHashSet, String, { probe: quadraticProbe }],
  ['int32', Int32HashMap, Int32HashSet, identity],
])('findOrInsert, %s', (_, MapClass, SetClass, keyOf, options) => {
  it('agrees with a list of entries as the tables grow and shrink', () => {
    const steps = fc.array(fc.tuple(fc.nat(19), fc.nat(60)), { minLength: 100, maxLength: 300 });
    const property = fc.property(steps, (script) => {
      const [map, set] = [new MapClass(null, options), new SetClass(null, options)];
      let model = [];
      for (const [kind, id] of script) {
        if (kind === 0) {
          model = model.filter((row) => row.id >= id);
          for (const gone of range(id, keyOf)) expect(map.delete(gone)).toBe(set.delete(gone));
          continue;
        }
        const key = keyOf(id);
        if (!model.some((row) => row.id === id)) model.push({ id, key, value: kind });
        const row = model.find((each) => each.id === id);
        const handle = map.findOrInsert(key, kind);
        expect(handle.key).toBe(row.key);
        expect(set.findOrInsert(key).key).toBe(row.key);
        expect(handle.value++).toBe(row.value++);
        expect([map.size, set.size]).toEqual([model.length, model.length]);
      }
      expect(model.map(({ id }) => map.get(keyOf(id)))).toEqual(model.map(({ value }) => value));
      checkTable(map);
      checkTable(set);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('is a read if the key is present, and otherwise a write', () => {
    const map = new MapClass([[keyOf(1), 1]], options);
    const handle = map.find(keyOf(1));
    map.deleteIf(() => {
      expect(map.findOrInsert(keyOf(1), 9).value).toBe(1);
      expect(() => map.findOrInsert(keyOf(2), 9)).toThrow(ContainerError);
    });
    expect(freezeDeeply(map).findOrInsert(keyOf(1), 9).value).toBe(1);
    expect(() => map.findOrInsert(keyOf(2), 9)).toThrow(TypeError);
    expect([handle.valid, map.size]).toEqual([true, 1]);
  });
});

it.each([HashMap, HashSet, ProbingHashMap, ProbingHashSet])('searches once in a %o', (Class) => {
  const hash = counted(identity);
  const table = new Class(null, { hash });
  for (const key of [...range(100), ...range(100)]) expect(table.findOrInsert(key).key).toBe(key);
  expect(hash.calls).toBe(200);
});

it('refuses what an int32 table cannot hold, and changes nothing', () => {
  const map = new Int32HashMap([[1, 1]], { values: Int32Array });
  expect(() => map.findOrInsert(0.5, 1)).toThrow('A key of this table must be a 32-bit integer');
  expect(() => map.findOrInsert(2, 0.5)).toThrow('With values: Int32Array');
  expect(sorted(map.keys())).toEqual([1]);
});
