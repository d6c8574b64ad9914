import {
  byMask,
  collisionTrigger,
  exponentialSizes,
  hashCombine,
  HashMap,
  hashNumber,
  HashSet,
  hashString,
  Int32HashMap,
  Int32HashSet,
  linearProbe,
  loadTrigger,
  primeSizes,
  ProbingHashSet,
} from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { counted, identity, range, sorted, triggerOf } from './helpers.js';
import { checkTable } from './invariants.js';

const chained = (options) => () => new HashSet([1], options);
const probing = (options) => () => new ProbingHashSet([1], options);
const zero = () => 0;

it.each([
  ['equals needs a hash', TypeError, chained({ equals: Object.is })],
  ['option hash must be a function', TypeError, chained({ hash: 1 })],
  ['bucketOf takes the place of hash', TypeError, chained({ bucketOf: zero, hash: zero })],
  ['slotOf takes the place of probe', TypeError, probing({ slotOf: zero, probe: linearProbe })],
  ['cannot have "probe"', TypeError, chained({ probe: linearProbe })],
  ['cannot have "bucketOf"', TypeError, probing({ bucketOf: zero })],
  ['sizes.atLeast must be a function', TypeError, chained({ sizes: primeSizes })],
  ['trigger.create must be a function', TypeError, chained({ trigger: null })],
  ['afterDelete must be a function', TypeError, chained({ trigger: triggerOf(zero, 1) })],
  ['storeHash must be a boolean', TypeError, chained({ storeHash: 1 })],
  ['expectedSize must be an integer', RangeError, chained({ expectedSize: -1 })],
  ['but primeSizes gives 7', TypeError, chained({ reduce: byMask, sizes: primeSizes() })],
  [
    'but exponentialSizes gives 24',
    TypeError,
    probing({ reduce: byMask, sizes: exponentialSizes(8, 3) }),
  ],
  ['but sizes gives 3', TypeError, chained({ reduce: byMask, sizes: { atLeast: identity } })],
  ['collisionTrigger is for chained', TypeError, probing({ trigger: collisionTrigger() })],
  ['must be below 1', RangeError, probing({ trigger: loadTrigger({ max: 1 }) })],
  ['result of hash must be a number', TypeError, chained({ hash: String })],
  ['result of reduce', RangeError, chained({ reduce: (_, capacity) => capacity })],
  ['result of reduce', RangeError, probing({ reduce: () => -1 })],
  ['result of bucketOf', RangeError, chained({ bucketOf: () => 0.5 })],
  ['result of slotOf', TypeError, probing({ slotOf: () => 0n })],
  ['result of probe', RangeError, probing({ probe: () => NaN })],
  ['result of sizes.atLeast', RangeError, chained({ sizes: { atLeast: zero } })],
  ["must answer 'grow'", TypeError, chained({ trigger: triggerOf(() => true) })],
  ['max load must be above 0', RangeError, () => loadTrigger({ max: 0 })],
  ['min load must be in [0, 0.5)', RangeError, () => loadTrigger({ min: 0.5, max: 0.5 })],
  ['max load', TypeError, () => new HashSet().setLoadLimits(0.1)],
  ['min load', TypeError, () => new HashSet().setLoadLimits(undefined, 1)],
  ['load must be above 0', RangeError, () => collisionTrigger({ load: 0 })],
  ['start of exponentialSizes', RangeError, () => exponentialSizes(0)],
  ['factor of exponentialSizes', RangeError, () => exponentialSizes(8, 1)],
  ['start of primeSizes', TypeError, () => primeSizes('7')],
  ['prime size must be at most', RangeError, () => primeSizes().atLeast(2 ** 50)],
  ['slots must be an integer', RangeError, () => new HashSet().resize(NaN)],
  ['entries to reserve', TypeError, () => new HashSet().reserve()],
  ['hashNumber takes a number', TypeError, () => hashNumber('1')],
  ['hashString takes a string', TypeError, () => hashString(1)],
  ['hashCombine takes numbers', TypeError, () => hashCombine('a', 1)],
  ['hashCombine takes numbers', TypeError, () => hashCombine(1)],
  ['Int32Array or Float64Array', TypeError, () => new Int32HashMap(null, { values: Uint8Array })],
  ['must be a loadTrigger', TypeError, () => new Int32HashSet(null, { trigger: triggerOf() })],
  ['cannot have "values"', TypeError, () => new Int32HashSet(null, { values: Int32Array })],
  ['32-bit integer, not 2147483648', RangeError, () => new Int32HashSet([2 ** 31])],
  ['32-bit integer, not "1"', TypeError, () => new Int32HashMap().getOrInsertComputed('1', zero)],
  ['no value to write', TypeError, () => (new HashSet([1]).find(1).value = 2)],
])('refuses with "%s"', (message, Fault, attempt) => {
  expect(attempt).toThrow(Fault);
  expect(attempt).toThrow(message);
});

it.each([
  [Int32Array, [0.5, -0, 2 ** 31, NaN, '1', 1n, undefined]],
  [Float64Array, ['1', 1n, null, undefined]],
])('%o refuses values that would not read back', (values, refused) => {
  const map = new Int32HashMap([[1, 5]], { values });
  for (const value of refused) {
    expect(() => map.set(1, value)).toThrow(values.name);
    expect(() => map.set(2, value)).toThrow(values.name);
    expect(() => (map.find(1).value = value)).toThrow(values.name);
  }
  expect([...map]).toEqual([[1, 5]]);
});

describe.each([HashSet, ProbingHashSet].map((Class) => [Class.name, Class]))('%s', (_, Class) => {
  it.each([
    ['an insert that grows', (set) => set.add(99)],
    ['a resize', (set) => set.resize(256)],
    ['a reserve', (set) => set.reserve(256)],
    ['new load limits', (set) => set.setLoadLimits(0, 0.01)],
  ])('loses nothing when hash throws at any point of %s', (_, change) => {
    for (let failAfter = 0; failAfter < 16; failAfter++) {
      const hash = counted(identity);
      const set = new Class(range(16), {
        hash,
        storeHash: false,
        trigger: loadTrigger({ max: 0.5 }),
      });
      const { policies } = set;
      Object.assign(hash, { calls: 0, failAfter });
      expect(() => change(set)).toThrow('planned failure');
      hash.failAfter = Infinity;
      expect([sorted(set), set.capacity, set.policies]).toEqual([range(16), 32, policies]);
      checkTable(set);
      set.clear();
      expect(set.capacity).toBe(8);
    }
  });

  it('keeps the entry when hash throws in the shrink of its delete', () => {
    const hash = counted(identity);
    const set = new Class(range(5), { hash, storeHash: false });
    set.resize(256);
    Object.assign(hash, { calls: 0, failAfter: 3 });
    expect(() => set.delete(0)).toThrow('planned failure');
    expect(sorted(set)).toEqual(range(5));
  });

  it('neither hangs nor miscounts when hash is inconsistent', () => {
    let calls = 0;
    const set = new Class(range(300), { hash: () => calls++ % 3, storeHash: false });
    let size = 300;
    for (const key of range(3000)) if (set.delete(key % 280)) size--;
    expect(set.stats().longest).toBeGreaterThan(0);
    expect([set.size, [...set].length]).toEqual([size, size]);
    expect(set.deleteIf(() => true)).toBe(size);
    expect([...set]).toEqual([]);
  });
});

it('deleteIf removes keys that were edited in place', () => {
  const keys = range(20, (id) => ({ id }));
  const map = new HashMap(null, { hash: (key) => key.id, storeHash: false });
  keys.forEach((key, index) => map.set(key, index));
  for (const key of keys.slice(10)) key.id += 1000;
  expect(map.deleteIf((value) => value >= 10)).toBe(10);
  expect([...map.values()]).toEqual(range(10));
  checkTable(map);
});
