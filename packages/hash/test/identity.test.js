/* Objects and symbols as keys. */
import { HashSet, ProbingHashSet, structural } from '@pbds/hash';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { range } from './helpers.js';
import { checkTable } from './invariants.js';

afterEach(() => vi.unstubAllGlobals());

/** Counts the dead entries that V8's `Map` would pass: it keeps one for each delete of a key. */
function countDeadEntries() {
  const deletes = new Map();
  const count = { passed: 0 };
  class Counting extends Map {
    delete(key) {
      deletes.set(key, (deletes.get(key) ?? 0) + 1);
      return super.delete(key);
    }
    set(key, value) {
      count.passed += deletes.get(key) ?? 0;
      return super.set(key, value);
    }
  }
  vi.stubGlobal('Map', Counting);
  return count;
}

describe.each([HashSet, ProbingHashSet])('%o', (Class) => {
  describe.each([
    ['objects', () => ({})],
    ['symbols', () => Symbol()],
    ['registered symbols', (id) => Symbol.for(`key ${id}`)],
  ])('of %s', (_, keyOf) => {
    it('does not slow down when one key is deleted and added again and again', () => {
      const count = countDeadEntries();
      const keys = range(1000, keyOf);
      const set = new Class(keys);
      for (let round = 0; round < 500; round++) {
        set.delete(keys[7]);
        set.add(keys[7]);
      }
      expect(count.passed).toBeLessThanOrEqual(500);
      expect(keys.filter((key) => set.has(key))).toHaveLength(1000);
      checkTable(set);
    });

    it('shares nothing with its clone', () => {
      const keys = range(100, keyOf);
      const set = new Class(keys);
      const copy = set.clone();
      keys.forEach((key, id) => (id % 2 ? set : copy).delete(key));
      expect(keys.map((key) => [set.has(key), copy.has(key)])).toEqual(
        range(100, (id) => [id % 2 === 0, id % 2 === 1]),
      );
    });
  });
});

it('holds more objects than one WeakMap is given', () => {
  const keys = range(2 ** 20 + 100, () => ({}));
  const set = new HashSet(keys);
  const ends = [...keys.slice(0, 3), ...keys.slice(-3)];
  expect(ends.map((key) => [set.delete(key), set.has(key), set.insert(key), set.has(key)])).toEqual(
    range(6, () => [true, false, true, true]),
  );
  expect(set.size).toBe(keys.length);
}, 60_000);

it('takes symbols on a runtime that cannot hold them weakly', async () => {
  const refuseSymbols = (Weak, method) =>
    class extends Weak {
      [method](key, value) {
        if (typeof key === 'symbol') throw new TypeError('Invalid value used as a weak key');
        return super[method](key, value);
      }
    };
  vi.stubGlobal('WeakMap', refuseSymbols(WeakMap, 'set'));
  vi.stubGlobal('WeakSet', refuseSymbols(WeakSet, 'add'));
  vi.resetModules();
  const old = await import('@pbds/hash');
  expect(old.structural).not.toBe(structural);
  const keys = range(200, () => Symbol('same'));
  for (const options of [undefined, old.structural]) {
    const set = new old.HashSet(keys, options);
    set.delete(keys[0]);
    expect(keys.filter((key) => set.clone().has(key))).toEqual(keys.slice(1));
  }
  expect(new old.HashSet(keys).stats().longest).toBeLessThan(10);
});
