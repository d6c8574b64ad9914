/* What ECMAScript says of Map and Set, beyond what every container does. */
import { HashMap, HashSet } from '@pbds/hash';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from './helpers.js';

const SET_OPERATIONS = ['union', 'intersection', 'difference', 'symmetricDifference'];
const SET_TESTS = ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'];

/** An endless iterable of `item` that counts how often it is closed. */
function endless(item) {
  const iterator = { next: () => ({ value: item }), return: () => (iterable.closed++, {}) };
  const iterable = { closed: 0, [Symbol.iterator]: () => iterator };
  return iterable;
}

describe.each([
  ['HashMap', HashMap, Map, HashSet, 'set', { getOrInsert: 2, getOrInsertComputed: 2 }],
  [
    'HashSet',
    HashSet,
    Set,
    HashMap,
    'add',
    Object.fromEntries([...SET_OPERATIONS, ...SET_TESTS].map((name) => [name, 1])),
  ],
])('%s', (name, Class, Native, Other, adder, newerMethods) => {
  const nativeMethods = Object.entries(Object.getOwnPropertyDescriptors(Native.prototype))
    .filter(([key, { value }]) => value && key !== 'constructor')
    .map(([key, { value }]) => [key, value.length]);
  const methods = [...nativeMethods, ...Object.entries(newerMethods)];

  it.each(methods)('has %s as its own, of length %i, for its own instances only', (key, length) => {
    const { value, ...flags } = Object.getOwnPropertyDescriptor(Class.prototype, key);
    expect(flags).toEqual({ writable: true, enumerable: false, configurable: true });
    expect([value.name, value.length]).toEqual([Native.prototype[key]?.name ?? key, length]);
    const argument = key === 'forEach' ? () => {} : new Set();
    for (const receiver of [undefined, 1, {}, [], new Native(), new Other(), Class.prototype]) {
      expect(() => value.call(receiver, argument, () => {})).toThrow(TypeError);
    }
  });

  it('has the same aliases, tag, species and length', () => {
    const { prototype } = Class;
    expect(prototype[Symbol.iterator]).toBe(prototype[Native.prototype[Symbol.iterator].name]);
    expect(prototype.keys === prototype.values).toBe(Native === Set);
    expect(Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)).toEqual({
      ...Object.getOwnPropertyDescriptor(Native.prototype, Symbol.toStringTag),
      value: name,
    });
    expect([Class[Symbol.species], Class.length]).toEqual([Class, 0]);
    expect(() => Reflect.get(prototype, 'size', new Other())).toThrow(TypeError);
  });

  it('fills itself through its adder, and closes the iterator if that throws', () => {
    class Failing extends Class {
      [adder]() {
        throw new Error('from the adder');
      }
    }
    const items = endless([1, 2]);
    expect(() => new Failing(items)).toThrow('from the adder');
    expect(items.closed).toBe(1);
    Failing.prototype[adder] = null;
    expect(() => new Failing([])).toThrow(TypeError);
    expect(new Failing().size).toBe(0);
  });

  it('works when frozen or behind a proxy, and with frozen keys', () => {
    const key = Object.freeze({});
    for (const container of [Object.freeze(new Class()), new Proxy(new Class(), {})]) {
      expect(container[adder](key, 1)[adder](-0, 1).has(key)).toBe(true);
      expect([...container.keys()]).toEqual([key, 0]);
    }
  });

  it('clones as its subclass', () => {
    class Named extends Class {
      label = 'first';
    }
    const original = Object.assign(new Named([[1, 2]]), { label: 'second' });
    const copy = original.clone();
    original.clear();
    expect([copy instanceof Named, copy.label, copy.size]).toEqual([true, 'second', 1]);
  });

  it('iterates as the built-in does while it grows, shrinks and is cleared', () => {
    const step = fc.tuple(fc.nat(11), fc.nat(60), fc.nat(40));
    const property = fc.property(fc.array(step, { minLength: 40, maxLength: 120 }), (steps) => {
      const [ours, theirs] = [new Class(), new Native()].map((container) => {
        const iterators = range(3, () => container.entries());
        return steps.map(([kind, start, count]) => {
          const keys = range(count, (index) => start + index);
          if (kind < 3) for (const key of keys) container[adder](key, count);
          else if (kind < 6) for (const key of keys) container.delete(key);
          else if (kind < 10) return range(count % 5, () => iterators[start % 3].next());
          else if (kind === 10) iterators[start % 3] = container.entries();
          else container.clear();
        });
      });
      expect(ours).toEqual(theirs);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('HashMap', () => {
  it('closes the iterator at an entry that is no object', () => {
    const items = endless(1);
    expect(() => new HashMap(items)).toThrow(TypeError);
    expect(items.closed).toBe(1);
  });

  it('groups items', () => {
    const groups = HashMap.groupBy('abcde', (_, index) => (index % 2 ? NaN : -0));
    expect([...groups]).toEqual([
      [0, ['a', 'c', 'e']],
      [NaN, ['b', 'd']],
    ]);
    expect(HashMap.groupBy.length).toBe(2);
    expect(() => HashMap.groupBy([], null)).toThrow(TypeError);
    expect(() => HashMap.groupBy(null, String)).toThrow(TypeError);
  });

  it('gives compute the canonical key, and overwrites what it set', () => {
    const map = new HashMap();
    expect(map.getOrInsertComputed(-0, (key) => (map.set(0, 'inner'), key))).toBe(0);
    expect([...map]).toEqual([[0, 0]]);
    expect(() => map.getOrInsertComputed(0, null)).toThrow(TypeError);
  });

  it('does not revive a handle when its key returns', () => {
    const map = new HashMap(range(100, (key) => [key, key]));
    const [gone, kept] = [map.find(50), map.find(99)];
    map.deleteIf((key) => key < 98);
    map.set(50, 0).resize(8);
    expect([gone.valid, kept.valid, kept.value]).toEqual([false, true, 99]);
    map.clear();
    expect([map.set(99, 0).find(99).valid, kept.valid]).toEqual([true, false]);
  });
});

it("HashSet's operations call nothing of a subclass, and return a plain HashSet", () => {
  class Sealed extends HashSet {}
  const set = new Sealed([1, 2]);
  for (const key of ['size', 'has', 'keys', 'values', 'add', Symbol.iterator]) {
    Object.defineProperty(Sealed.prototype, key, { get: () => expect.unreachable(String(key)) });
  }
  const other = new Set([2, 3]);
  const results = SET_OPERATIONS.map((name) => set[name](other));
  expect(results.map((result) => [...result])).toEqual([[1, 2, 3], [2], [1], [1, 3]]);
  expect(results.every((result) => result.constructor === HashSet)).toBe(true);
  expect(SET_TESTS.map((name) => set[name](other))).toEqual([false, false, false]);
});
