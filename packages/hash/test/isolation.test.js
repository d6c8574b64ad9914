/* What surrounds a table cannot disturb it: subclasses, writes to handles, freezing, other realms. */
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { freezeDeeply } from '@pbds/conformance/freeze';
import {
  HashMap,
  HashSet,
  Int32HashMap,
  Int32HashSet,
  ProbingHashMap,
  ProbingHashSet,
  quadraticProbe,
  structural,
} from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { range, sorted } from './helpers.js';
import { checkTable } from './invariants.js';

/** All of a table's state, as a mutation checker sees it. */
const stateOf = (table) =>
  inspect(table, { customInspect: false, depth: null, maxArrayLength: null });

describe.each([
  ['HashMap', HashMap],
  ['HashSet', HashSet],
  ['HashSet of structural keys', HashSet, structural],
  ['ProbingHashMap', ProbingHashMap],
  ['ProbingHashSet with a probe', ProbingHashSet, { probe: quadraticProbe }],
  ['Int32HashMap', Int32HashMap, { values: Int32Array }],
  ['Int32HashSet', Int32HashSet],
])('%s', (_, Class, options) => {
  const isMap = Class.traits.shape === 'map';
  const filled = (size, Kind = Class) =>
    new Kind(
      range(size, (key) => (isMap ? [key, key] : key)),
      options,
    );

  it('lets a subclass build its keys() on iteration', () => {
    class Sorted extends Class {
      keys() {
        return sorted([...this].map((item) => (isMap ? item[0] : item))).values();
      }
    }
    expect([...filled(5, Sorted).keys()]).toEqual([0, 1, 2, 3, 4]);
  });

  it("works whatever a subclass's fields are called", () => {
    class Sub extends Class {
      table = 'x';
      engine = 'x';
      mapData = 'x';
      setData = 'x';
      wrap = 'x';
      createEmpty = 'x';
      holds = 'x';
      derive = 'x';
    }
    const table = filled(20, Sub);
    table.reserve(100);
    if (!isMap) expect(sorted(table.intersection(new Set([1, 2, 99])))).toEqual([1, 2]);
    expect([table.clone().table, table.clone().size]).toEqual(['x', 20]);
    expect([table.deleteIf(() => true), table.size]).toEqual([20, 0]);
  });

  it('survives a write to any property of a handle', () => {
    const table = filled(20);
    const names = [...Reflect.ownKeys(table.find(7)), 'key', 'valid', 'position', 'table'];
    for (const name of names) {
      for (const junk of [0, 3, -1, 1e6, 0.5, null, {}]) {
        const handle = table.find(7);
        try {
          handle[name] = junk;
          handle.value = 7;
        } catch (error) {
          expect(error).toBeInstanceOf(TypeError);
        }
      }
    }
    expect([...table.entries()].sort(([a], [b]) => a - b)).toEqual(range(20, (key) => [key, key]));
    checkTable(table);
  });

  describe.each([0, 3, 4, 50])('of %i entries, deeply frozen,', (size) => {
    it('can be read and cloned, and no read writes', () => {
      const table = filled(size + 1);
      table.delete(size);
      const before = stateOf(freezeDeeply(table));
      expect([table.has(1), table.has({}), table.find(1)?.key]).toEqual(
        size ? [true, false, 1] : [false, false, undefined],
      );
      expect([sorted(table.keys()), table.toJSON().length]).toEqual([range(size), size]);
      expect(table.stats().load).toBe(size / table.capacity);
      if (!isMap) expect(table.union(new Set([-1])).size).toBe(size + 1);
      else if (size) expect([table.get(1), table.getOrInsert(1, 9)]).toEqual([1, 1]);
      const copy = table.clone();
      expect([copy.insert(-1, 0), copy.delete(-1), copy.size]).toEqual([true, true, size]);
      expect(stateOf(table)).toBe(before);
    });

    it('refuses every write, and is unchanged', () => {
      const table = freezeDeeply(filled(size));
      const before = stateOf(table);
      const writes = [
        () => table.insert(99, 0),
        () => table.delete(1),
        () => table.deleteIf(() => true),
        () => table.clear(),
        () => table.reserve(500),
        () => table.resize(500),
        () => table.setLoadLimits(0, 0.1),
        () => (isMap ? table.set(1, 9) : table.add(99)),
      ];
      if (isMap) writes.push(() => table.getOrInsert(99, 0));
      if (isMap && size) writes.push(() => (table.find(1).value = 9));
      for (const write of writes) expect(write).toThrow(TypeError);
      expect(stateOf(table)).toBe(before);
    });
  });
});

describe('values of another realm', () => {
  it.each([HashSet, ProbingHashSet])('are equal to ours in a %o', (Class) => {
    const foreign = runInNewContext('[new Date(70), { at: new Date(70) }, Uint8Array.of(7)]');
    const ours = [new Date(70), { at: new Date(70) }, Uint8Array.of(7)];
    expect(new Class([...foreign, ...ours], structural).size).toBe(3);
  });

  it('are not confused with objects that only claim to be dates', () => {
    const claims = [
      Object.create(Date.prototype),
      new (class {
        [Symbol.toStringTag] = 'Date';
        getTime = () => 70;
      })(),
    ];
    expect(new HashSet([new Date(70), ...claims, ...claims], structural).size).toBe(3);
    expect(claims.some((claim) => structural.equals(new Date(70), claim))).toBe(false);
  });

  it('serve as the option values', () => {
    const map = new Int32HashMap([[1, 2]], { values: runInNewContext('Int32Array') });
    expect([map.policies.values, map.get(1)]).toEqual([Int32Array, 2]);
  });
});
