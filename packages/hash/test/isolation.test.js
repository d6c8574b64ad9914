/* What surrounds a table cannot disturb it: subclasses, writes to handles, freezing, other realms. */
import { runInNewContext } from 'node:vm';
import { freezeDeeply } from '@pbds/conformance/freeze';
import {
  HashMap,
  HashSet,
  Int32HashMap,
  Int32HashSet,
  loadTrigger,
  ProbingHashMap,
  ProbingHashSet,
  quadraticProbe,
  structural,
} from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { range, sorted, stateOf, triggerOf } from './helpers.js';
import { checkTable } from './invariants.js';

function whilePolluted(name, work) {
  Object.prototype[name] = 3;
  try {
    return work();
  } finally {
    delete Object.prototype[name];
  }
}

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

  it('has iterators that hide no iterator helper, and go on after a break', () => {
    const helpers = 'map filter take drop flatMap reduce toArray forEach some every find'.split(
      ' ',
    );
    const table = filled(20);
    for (const iterator of [table.keys(), table.values(), table.entries()]) {
      for (const name of helpers) expect(iterator[name]).toBe([].keys()[name]);
      const seen = [];
      for (const item of iterator) if (seen.push(item) === 5) break;
      expect(new Set([...seen, ...iterator].flat()).size).toBe(20);
    }
  });

  it.each(
    `x hash equals reduce bucketOf probe slotOf sizes trigger storeHash expectedSize values min max
    load`.split(/\s+/),
  )('ignores a field %s on Object.prototype', (name) => {
    const use = () => {
      const table = filled(20);
      table.reserve(100);
      table.delete(0);
      const tuned = new Class(null, { trigger: loadTrigger() });
      return [table.clone(), tuned, new Class(null, {}), new Class()].map((each) => [
        sorted(each.keys()),
        each.capacity,
        JSON.stringify(each.policies),
      ]);
    };
    expect(whilePolluted(name, use)).toEqual(use());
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

it("takes what a user's options inherit, but no trigger's max from Object.prototype", () => {
  const options = Object.create({ expectedSize: 100, trigger: triggerOf() });
  expect(whilePolluted('max', () => new ProbingHashSet(null, options).capacity)).toBe(256);
});

describe.each([HashSet, ProbingHashSet, Int32HashSet])('the set operations of %o', (Class) => {
  const answers = (a, b) => [
    ...['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
      sorted(a[name](b).add(-1)),
    ),
    ...['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].map((name) => a[name](b)),
  ];

  it.each([
    [3, 40],
    [40, 3],
  ])('take deeply frozen sets of %i and %i keys, and give sets that are not', (...sizes) => {
    const sets = () => sizes.map((size, first) => new Class(range(size, (key) => first + key)));
    const expected = answers(...sets());
    for (const frozen of [[0], [1], [0, 1]]) {
      const pair = sets();
      for (const side of frozen) freezeDeeply(pair[side]);
      const before = pair.map(stateOf);
      expect(answers(...pair)).toEqual(expected);
      expect(pair.map(stateOf)).toEqual(before);
    }
  });

  it("leave a subclass's own holds and derive alone", () => {
    class Own extends Class {
      holds() {
        expect.unreachable();
      }
      derive() {
        expect.unreachable();
      }
    }
    const [ours, plain] = [Own, Class].map((Kind) => answers(new Kind([1, 2]), new Kind([2])));
    expect(ours).toEqual(plain);
  });

  it('let a subclass call the inherited holds and derive', () => {
    class Picky extends Class {
      only(...keys) {
        return this.derive(keys.filter((key) => this.holds(key)));
      }
    }
    expect(sorted(new Picky([1, 2, 3]).only(3, 4, 1))).toEqual([1, 3]);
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
