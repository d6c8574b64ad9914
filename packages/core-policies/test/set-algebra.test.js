import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WrapperSet } from './wrappers.js';

/** Whether some key of an iterator passes. It closes the iterator if one does. */
function some(iterator, test) {
  for (const key of { [Symbol.iterator]: () => iterator }) if (test(key)) return true;
  return false;
}

/** Runs `visit` on each key of an iterator. */
const each = (iterator, visit) => some(iterator, (key) => void visit(key));

/** The steps of ECMAScript on a native `Set`, after the argument's members have been read. */
const STEPS = {
  union(set, other) {
    const result = new Set(set);
    each(other.keys(), (key) => result.add(key));
    return result;
  },
  intersection(set, other) {
    const result = new Set();
    if (set.size <= other.size) each(set.keys(), (key) => other.has(key) && result.add(key));
    else each(other.keys(), (key) => set.has(key) && result.add(key));
    return result;
  },
  difference(set, other) {
    const result = new Set(set);
    if (set.size <= other.size) each(set.keys(), (key) => other.has(key) && result.delete(key));
    else each(other.keys(), (key) => result.delete(key));
    return result;
  },
  symmetricDifference(set, other) {
    const result = new Set(set);
    each(other.keys(), (key) => (set.has(key) ? result.delete(key) : result.add(key)));
    return result;
  },
  isSubsetOf: (set, other) => set.size <= other.size && !some(set.keys(), (key) => !other.has(key)),
  isSupersetOf: (set, other) =>
    set.size >= other.size && !some(other.keys(), (key) => !set.has(key)),
  isDisjointFrom: (set, other) =>
    set.size <= other.size
      ? !some(set.keys(), (key) => other.has(key))
      : !some(other.keys(), (key) => set.has(key)),
};

/** A set-like that records every call. Its keys may repeat, and its size may be wrong. */
function recording(keys, size) {
  const calls = [];
  return {
    calls,
    size,
    has(key) {
      this.calls.push(['has', key]);
      return keys.includes(key) ? 'truthy' : 0;
    },
    keys() {
      this.calls.push('keys');
      const iterator = keys.values();
      return {
        next: () => (calls.push('next'), iterator.next()),
        return: () => (calls.push('return'), {}),
      };
    },
  };
}

const plain = (result) => (typeof result === 'boolean' ? result : [...result]);
const someKeys = fc.array(fc.constantFrom(0, 1, 2, 3, '1', NaN, undefined), { maxLength: 6 });

describe.each(Object.keys(STEPS))('%s', (method) => {
  it('gives the result, the order and the calls that ECMAScript gives', () => {
    const sizes = fc.option(fc.constantFrom(0, 2, Infinity));
    const property = fc.property(someKeys, someKeys, sizes, (ours, theirs, size) => {
      const [actual, expected] = [0, 1].map(() => recording(theirs, size ?? new Set(theirs).size));
      const set = new WrapperSet(ours);
      expect(plain(set[method](actual))).toEqual(plain(STEPS[method](new Set(ours), expected)));
      expect(actual.calls).toEqual(expected.calls);
      expect([...set]).toEqual([...new Set(ours)]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('reads size, has and keys once each, in that order', () => {
    const read = [];
    const other = new Proxy(recording([1, 2], '2.9'), {
      get: (target, name) => (read.push(name), target[name]),
    });
    new WrapperSet([1, 3])[method](other);
    expect(read.filter((name) => name in Set.prototype)).toEqual(['size', 'has', 'keys']);
  });

  it('refuses what is no set-like', () => {
    const good = recording([], 0);
    const flaws = [{ size: undefined }, { size: NaN }, { size: 1n }, { has: 1 }, { keys: null }];
    for (const other of [null, 'ab', [1], ...flaws.map((flaw) => ({ ...good, ...flaw }))]) {
      expect(() => new WrapperSet([])[method](other)).toThrow(TypeError);
    }
    expect(() => new WrapperSet([])[method]({ ...good, size: -1 })).toThrow(RangeError);
  });

  const lower = (key) => key.toLowerCase();
  const letters = fc.array(fc.constantFrom(...'abcABC'), { maxLength: 5 });
  const sorted = (result) => (typeof result === 'boolean' ? result : [...result].sort());

  it("judges by the receiver's looser equality, and keeps the receiver's keys", () => {
    const property = fc.property(letters, letters, (ours, theirs) => {
      const expected = STEPS[method](new Set(ours.map(lower)), new Set(theirs.map(lower)));
      const firstSpelling = (key) => [...ours, ...theirs].find((other) => lower(other) === key);
      expect(sorted(new WrapperSet(ours, lower)[method](new Set(theirs)))).toEqual(
        sorted(expected instanceof Set ? [...expected].map(firstSpelling) : expected),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("ignores the argument's looser equality", () => {
    const property = fc.property(letters, letters, (ours, theirs) => {
      const other = new WrapperSet(theirs, lower);
      const expected = STEPS[method](new Set(ours), new Set(other));
      expect(sorted(new WrapperSet(ours)[method](other))).toEqual(sorted(expected));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

it('asks an endless set-like, whatever the equality', () => {
  const evens = { size: Infinity, has: (key) => key % 2 === 0, keys: () => expect.unreachable() };
  const set = new WrapperSet([1, -2, 4], Math.abs);
  expect([...set.intersection(evens)]).toEqual([-2, 4]);
  expect([...set.difference(evens)]).toEqual([1]);
  expect([set.isSubsetOf(evens), set.isSupersetOf(evens), set.isDisjointFrom(evens)]).toEqual([
    false,
    false,
    false,
  ]);
});
