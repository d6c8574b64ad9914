import { runInNewContext } from 'node:vm';
import { ContainerError } from '@pbds/core-policies';
import { HashMap, HashSet, hashString, structural } from '@pbds/hash';
import { BinaryHeap, PairingHeap } from '@pbds/heap';
import { ListMap, ListSet } from '@pbds/list-update';
import { extractIf, insertAll, sameEntries } from '@pbds/traits';
import { BTreeMap, BTreeSet, reverseOrder, SortedArraySet, sumOf } from '@pbds/tree';
import { TrieSet } from '@pbds/trie';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { CLASSES, filled, idsOf, itemOf, ofShape, PlainMap, range, sorted } from './classes.js';

const idLists = fc.uniqueArray(fc.nat(150), { maxLength: 100, size: 'max' });
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 25 });
const mapOf = (Class, record, options) => new Class(Object.entries(record), options);
const byLength = (a, b) => a.length - b.length;
const caseless = {
  hash: (key) => hashString(key.toLowerCase()),
  equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
};

describe.each(CLASSES)('$name', ({ Class }) => {
  const { shape } = Class.traits;

  it('insertAll adds what is new, from below, within or above, and leaves the source', () => {
    forAll(idLists, idLists, fc.constantFrom(0, 200, 400), fc.boolean(), (a, b, shift, asArray) => {
      const [ours, theirs] = [a.map((id) => id + 200), b.map((id) => id + shift)];
      const target = filled(Class, ours);
      const source = asArray ? theirs.map((id) => itemOf(Class, id)) : filled(Class, theirs);
      const before = [...source];
      const added = theirs.filter((id) => shape === 'queue' || !ours.includes(id));
      expect(insertAll(target, source)).toBe(added.length);
      expect(sorted(idsOf(target))).toEqual(sorted([...ours, ...added]));
      expect([...source]).toEqual(before);
    });
  });

  it('insertAll takes the target as its own source', () => {
    const target = filled(Class, [1, 2, 3]);
    expect(insertAll(target, target)).toBe(shape === 'queue' ? 3 : 0);
    expect(target.size).toBe(shape === 'queue' ? 6 : 3);
  });

  it('extractIf moves what passes, and tests each entry once', () => {
    forAll(idLists, fc.integer({ min: 1, max: 4 }), (ids, divisor) => {
      const container = filled(Class, ids);
      const test = vi.fn((value) => Number(value) % divisor === 0);
      const extracted = extractIf(container, test);
      expect(test).toHaveBeenCalledTimes(ids.length);
      expect(extracted.constructor).toBe(Class);
      expect(extracted.policies).toEqual(container.policies);
      const passing = ids.filter((id) => id % divisor === 0);
      expect(sameEntries(extracted, filled(Class, passing))).toBe(true);
      expect(sorted(idsOf(container))).toEqual(sorted(ids.filter((id) => id % divisor !== 0)));
    });
  });

  it('extractIf changes nothing if the test throws or writes', () => {
    const container = filled(Class, range(0, 20));
    let calls = 0;
    const failing = () => ++calls < 10 || JSON.parse('?');
    expect(() => extractIf(container, failing)).toThrow(SyntaxError);
    expect(() => extractIf(container, () => container.clear())).toThrow(ContainerError);
    expect(sorted(idsOf(container))).toEqual(range(0, 20));
  });

  it('sameEntries compares with every class of its shape, and reorders neither', () => {
    const ids = range(0, 30).map((id) => (id * 7) % 30);
    const container = filled(Class, ids);
    for (const { Class: Other } of ofShape(shape)) {
      const sameKeys = Other.name.startsWith('Trie') === Class.name.startsWith('Trie');
      const other = filled(Other, ids.toReversed());
      const before = [idsOf(container), idsOf(other)];
      expect(sameEntries(container, other), Other.name).toBe(sameKeys);
      expect([idsOf(container), idsOf(other)]).toEqual(before);
      expect(sameEntries(container, filled(Other, ids.with(9, 99)))).toBe(false);
      expect(sameEntries(container, filled(Other, [...ids, 99]))).toBe(false);
    }
  });
});

describe('insertAll', () => {
  it('never overwrites, and keeps the first of repeated keys', () => {
    for (const Class of [HashMap, BTreeMap, ListMap, PlainMap]) {
      const target = mapOf(Class, { a: undefined });
      const source = [...Object.entries({ a: 1, b: 2 }), ['b', 3]];
      expect(insertAll(target, source)).toBe(1);
      expect(Object.fromEntries(target)).toStrictEqual({ a: undefined, b: 2 });
    }
  });

  it('joins a copy of a disjoint source, with a handful of comparisons', () => {
    const compare = vi.fn((a, b) => a - b);
    const target = new BTreeSet(range(0, 1000), { compare });
    const source = new BTreeSet(range(1000, 2000), { compare });
    compare.mockClear();
    expect(insertAll(target, source)).toBe(1000);
    expect(compare.mock.calls.length).toBeLessThan(50);
  });

  it('inserts one by one where the ends touch, policies differ, or a join costs more', () => {
    const target = new BTreeSet([1, 2]);
    expect(insertAll(target, new BTreeSet([2, 3]))).toBe(1);
    expect(insertAll(target, new BTreeSet([0, 1]))).toBe(1);
    expect(insertAll(target, new BTreeSet([4, 5], { compare: reverseOrder() }))).toBe(2);
    expect([...target]).toEqual(range(0, 6));
    const array = new SortedArraySet([1, 2, 3]);
    const join = vi.spyOn(array, 'join');
    expect(insertAll(array, new SortedArraySet([4]))).toBe(1);
    expect(join).not.toHaveBeenCalled();
  });

  it('keeps the order of ties from a stable queue', () => {
    const options = { compare: byLength, stable: true };
    const target = new BinaryHeap(null, options);
    insertAll(target, new PairingHeap([...'abcdefg'], options));
    expect([...target.drain()].join('')).toBe('abcdefg');
  });

  it('refuses bad operands', () => {
    expect(() => insertAll(new HashSet(), 5)).toThrow(/source must be an iterable/);
    expect(() => insertAll(new HashSet())).toThrow(/source must be an iterable/);
    expect(() => insertAll(new HashMap(), ['ab'])).toThrow(/\[key, value\] pair/);
    expect(() => insertAll(HashSet, [])).toThrow(/not its class/);
    expect(() => insertAll(new BTreeSet([1]), new BTreeSet(['a']))).toThrow(/different kinds/);
    const shapeless = { traits: { ...PlainMap.traits, shape: 'bag' } };
    expect(() => insertAll(shapeless, [])).toThrow(/traits.shape must be/);
  });
});

describe('extractIf', () => {
  it('keeps the order of both parts, and gives the test value and key', () => {
    for (const Class of [HashMap, ListMap, PlainMap]) {
      const map = mapOf(Class, { d: 1, c: 2, b: 3, a: 4 });
      const extracted = extractIf(map, (value, key) => value === 1 || key === 'b');
      expect(extracted).toBeInstanceOf(Class);
      expect([[...extracted.keys()].join(''), [...map.keys()].join('')]).toEqual(['db', 'ca']);
    }
  });

  it('gives a container whose policies work', () => {
    const options = { compare: reverseOrder(), summary: sumOf((value) => value) };
    const odd = extractIf(mapOf(BTreeMap, { a: 1, b: 2, c: 3 }, options), (value) => value % 2);
    expect([odd.first().key, odd.summarize()]).toEqual(['c', 4]);
    expect(extractIf(new HashSet([[1], [2]], structural), ([x]) => x > 1).has([2])).toBe(true);
  });

  it('fills a subclass that ignores its arguments, and refuses one that adds entries', () => {
    class Words extends TrieSet {
      constructor() {
        super();
      }
    }
    class Seeded extends BTreeSet {
      constructor() {
        super([0]);
      }
    }
    expect([...extractIf(new Words().add('a').add('b'), (word) => word < 'b')]).toEqual(['a']);
    const seeded = new Seeded().add(1).add(2);
    expect(() => extractIf(seeded, (key) => key > 0)).toThrow(/takes \(entries, policies\)/);
    expect([...seeded]).toEqual([0, 1, 2]);
  });

  it('loses nothing if a policy throws after the removal', () => {
    const afterInsert = (size, capacity) => (size > capacity ? 'grow' : undefined);
    const trigger = { create: () => ({ afterInsert, afterDelete: () => JSON.parse('?') }) };
    const set = new HashSet(range(0, 50), { trigger });
    expect(() => extractIf(set, (key) => key < 40)).toThrow(SyntaxError);
    expect(sorted([...set])).toEqual(range(0, 50));
  });

  it('refuses a test that is no function', () => {
    expect(() => extractIf(new HashSet(), 'odd')).toThrow(/test must be a function/);
  });
});

describe('sameEntries', () => {
  const record = { a: NaN, b: undefined, c: 0 };
  const reordered = { c: -0, b: undefined, a: NaN };

  it('compares values as Map compares keys, and tells undefined from absent', () => {
    for (const Class of [HashMap, BTreeMap, ListMap, PlainMap]) {
      const same = (other) => sameEntries(mapOf(HashMap, record), mapOf(Class, other));
      expect(same(reordered)).toBe(true);
      expect(same({ ...reordered, c: 1 })).toBe(false);
      expect(same({ c: 0, a: NaN, z: undefined })).toBe(false);
    }
  });

  it("gives valuesEqual the first container's value first, on every route", () => {
    const spelt = (number, text) => text === number.toFixed();
    const numbers = mapOf(BTreeMap, { a: 1, b: 2 });
    expect(sameEntries(numbers, mapOf(HashMap, { a: '1', b: '2' }), spelt)).toBe(true);
    expect(sameEntries(numbers, mapOf(HashMap, { b: '2', a: '1' }), spelt)).toBe(true);
    expect(sameEntries(numbers, mapOf(HashMap, { b: '1', a: '2' }), spelt)).toBe(false);
  });

  it('needs keys to match under the equality of both', () => {
    const [exact, loose] = [new HashSet(['A', 'a']), new HashSet(['a', 'b'], caseless)];
    expect([sameEntries(exact, loose), sameEntries(loose, exact)]).toEqual([false, false]);
    expect(sameEntries(loose, new HashSet(['B', 'A'], caseless))).toBe(true);
    expect(sameEntries(loose, new ListSet(['B', 'A'], { equals: caseless.equals }))).toBe(true);
    expect(sameEntries(new HashSet([[1], [2]], structural), new BTreeSet([[2], [1]]))).toBe(true);
  });

  it('takes a native Map or Set, of any realm, on either side', () => {
    const map = mapOf(ListMap, { a: 1, b: 2 });
    const foreign = runInNewContext('new Map([["b", 2], ["a", 1]])');
    for (const native of [new Map(foreign), foreign]) {
      expect([sameEntries(map, native), sameEntries(native, map)]).toEqual([true, true]);
      expect(sameEntries(native, mapOf(BTreeMap, { a: 1, b: 3 }))).toBe(false);
      expect(sameEntries(native, new Set('ab'))).toBe(false);
    }
    expect([...map.keys()]).toEqual(['a', 'b']);
    expect(sameEntries(new Set('ba'), new TrieSet('ab'))).toBe(true);
    expect(sameEntries(new Set('ba'), new Set('ac'))).toBe(false);
    expect(sameEntries(new HashSet('ab', caseless), new Set('BA'))).toBe(false);
  });

  it('counts the duplicates of queues', () => {
    expect(sameEntries(new BinaryHeap([1, 1, 2]), new PairingHeap([1, 2, 2]))).toBe(false);
    const words = (...values) => new PairingHeap(values, { compare: byLength });
    const queue = words('a', 'b', 'b', 'cc');
    expect(sameEntries(queue, words('CC', 'B', 'A', 'B'), caseless.equals)).toBe(true);
    expect(sameEntries(queue, words('CC', 'B', 'A', 'A'), caseless.equals)).toBe(false);
    expect(queue.size).toBe(4);
  });

  it('is false across shapes, and refuses a valuesEqual that is no function', () => {
    expect(sameEntries(new HashSet([1]), new BinaryHeap([1]))).toBe(false);
    expect(sameEntries(new HashSet([1]), new HashMap([[1, 1]]))).toBe(false);
    expect(() => sameEntries(new HashMap(), new HashMap(), true)).toThrow(/must be a function/);
  });
});
