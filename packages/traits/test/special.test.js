/* The generic functions on the containers that have an interface of their own. */
import { ContainerError } from '@pbds/core-policies';
import { HashMap } from '@pbds/hash';
import { IndexedHeap, NumericHeap, PriorityMap } from '@pbds/heap';
import * as pbds from '@pbds/traits';
import {
  IntervalTree,
  orderBy,
  RangeMap,
  reverseOrder,
  SortedList,
  TreeList,
  TreeMultiset,
} from '@pbds/tree';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ALL_CLASSES, filledAny, range, SCRAMBLED, sorted, SPECIAL_CLASSES } from './classes.js';

const { dispatch, extractIf, insertAll, isKindOf, sameEntries, traitsOf } = pbds;
const idLists = fc.uniqueArray(fc.nat(150), { maxLength: 100, size: 'max' });
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 40 });

/** The ids of `filledAny`, in the order of `toJSON`. */
const idsOf = (container) =>
  container.toJSON().map((item) => (Array.isArray(item) ? (item[2] ?? item[0]) : item));

it('finds the eight special containers', () => {
  expect(SPECIAL_CLASSES).toHaveLength(8);
});

describe.each(SPECIAL_CLASSES)('$name', ({ Class, name }) => {
  const { tag } = Class.traits;

  it('lies directly under container, and passes no guard', () => {
    for (const subject of [new Class(), Class]) {
      expect(traitsOf(subject).kinds).toEqual([tag, 'container']);
      for (const guard of ['isOrdered', 'isHash', 'isTrie', 'isPriorityQueue']) {
        expect(pbds[guard](subject), guard).toBe(false);
      }
      expect(pbds.guarantees(subject, 'point')).toBe(Class === IntervalTree);
      expect(dispatch(subject, { tree: () => 1, [tag]: () => 2, container: () => 3 })).toBe(2);
      expect(dispatch(subject, { 'priority-queue': () => 1, container: () => 3 })).toBe(3);
    }
    expect([isKindOf(tag, 'container'), isKindOf(tag, 'associative')]).toEqual([true, false]);
  });

  it('iterates in order exactly if it says so', () => {
    const starts = Array.from(filledAny(Class, SCRAMBLED), (item) => item[0] ?? item);
    const order = Class === TreeList ? SCRAMBLED : sorted(starts);
    expect(String(starts) === String(order)).toBe(Class.traits.orderPreserving);
  });

  it('extractIf moves what passes, and tests each entry once', () => {
    forAll(idLists, fc.integer({ min: 1, max: 4 }), (ids, divisor) => {
      const container = filledAny(Class, ids);
      const passes = (id) => id % divisor === 0;
      const test = vi.fn((first, second) => passes(Class === PriorityMap ? second : first));
      const extracted = extractIf(container, test);
      expect(test).toHaveBeenCalledTimes(ids.length);
      expect(extracted.constructor).toBe(Class);
      expect(sorted(idsOf(extracted))).toEqual(sorted(ids.filter(passes)));
      expect(sorted(idsOf(container))).toEqual(sorted(ids.filter((id) => !passes(id))));
    });
  });

  it('extractIf changes nothing if the test throws or writes', () => {
    const container = filledAny(Class, range(0, 20));
    let calls = 0;
    expect(() => extractIf(container, () => ++calls < 10 || JSON.parse('?'))).toThrow(SyntaxError);
    expect(() => extractIf(container, () => container.clear())).toThrow(ContainerError);
    expect(sorted(idsOf(container))).toEqual(range(0, 20));
  });

  it('sameEntries agrees with sorted arrays, and changes neither container', () => {
    const few = fc.uniqueArray(fc.nat(5), { minLength: 4, maxLength: 5 });
    forAll(few, few, (a, b) => {
      const containers = [filledAny(Class, a), filledAny(Class, b)];
      const before = containers.map(idsOf);
      const [ours, theirs] = Class === TreeList ? [a, b] : [sorted(a), sorted(b)];
      expect(sameEntries(...containers)).toBe(String(ours) === String(theirs));
      expect(sameEntries(containers[0], filledAny(Class, a))).toBe(true);
      expect(sameEntries(containers[0], filledAny(Class, a.toReversed()))).toBe(Class !== TreeList);
      expect(containers.map(idsOf)).toEqual(before);
    });
  });

  it('sameEntries is false against every other class', () => {
    for (const { Class: Other } of ALL_CLASSES) {
      expect(sameEntries(new Class(), new Other()), Other.name).toBe(Other === Class);
    }
  });

  if ([RangeMap, NumericHeap, IndexedHeap].includes(Class)) {
    it('is refused by insertAll, by name', () => {
      expect(() => insertAll(new Class(), [])).toThrow(`insertAll does not work on ${name}.`);
    });
  } else {
    it('insertAll takes what another yields, or the target itself', () => {
      const target = filledAny(Class, [1, 2]);
      const expected = Class === PriorityMap ? [1, 2, 3] : [1, 2, 2, 3];
      expect(insertAll(target, filledAny(Class, [2, 3]))).toBe(expected.length - 2);
      expect(sorted(idsOf(target))).toEqual(expected);
      expect(insertAll(target, target)).toBe(Class === PriorityMap ? 0 : 4);
    });
  }
});

describe('insertAll', () => {
  it('keeps the priority of a present key, and refuses what is no interval', () => {
    const timers = new PriorityMap([['a', 5]]);
    expect(insertAll(timers, Object.entries({ a: 1, b: 2 }))).toBe(1);
    expect(timers.get('a')).toBe(5);
    expect(() => insertAll(new IntervalTree(), [7])).toThrow(/must be \[low, high, value\]/);
  });
});

describe('a TreeList', () => {
  const areEqual = (a, b) => pbds.containerEquality.call({ equals: Object.is }, a, b);

  it('is compared position by position', () => {
    for (const compare of [sameEntries, areEqual]) {
      const to = (...values) => compare(new TreeList([NaN, undefined]), new TreeList(values));
      expect([to(NaN, undefined), to(undefined, NaN), to(NaN)]).toEqual([true, false, false]);
    }
    expect(sameEntries(new TreeList([1, 2]), new TreeList('12'), (a, b) => `${a}` === b)).toBe(
      true,
    );
  });

  it('takes all of insertAll at its end or nothing, and shares the nodes of a list', () => {
    const list = new TreeList('ba');
    function* failing() {
      yield 'x';
      throw new SyntaxError();
    }
    expect(() => insertAll(list, failing())).toThrow(SyntaxError);
    expect([insertAll(list, 'ab'), ...list]).toEqual([2, ...'baab']);
    for (let size = 4; size < 2 ** 31; size *= 2) expect(insertAll(list, list)).toBe(size);
    expect([...list.values(-4)]).toEqual([...'baab']);
  });

  it('keeps its order on both sides of extractIf, whose test gets the index', () => {
    const list = new TreeList('dcba');
    const odd = extractIf(list, (_value, index) => index % 2);
    expect([[...odd].join(''), [...list].join('')]).toEqual(['ca', 'db']);
  });
});

describe('sameEntries', () => {
  const caseless = (a, b) => a.toLowerCase() === b.toLowerCase();

  it("judges a sorted list's values as has does, or by valuesEqual", () => {
    const dates = (...times) => times.map((time) => new Date(time));
    const backwards = new SortedList(dates(1, 1, 2), { compare: reverseOrder() });
    expect(sameEntries(new SortedList(dates(1, 2, 1)), backwards)).toBe(true);
    expect(sameEntries(new SortedList(dates(1, 2, 2)), backwards)).toBe(false);
    expect(sameEntries(new SortedList([1]), new SortedList(['1']))).toBe(false);
    const compare = orderBy((word) => word.length);
    const words = (text) => new SortedList(text, { compare });
    expect(sameEntries(words('ab'), words('ba'))).toBe(true);
    expect(sameEntries(words('ab'), words('BA'))).toBe(false);
    expect(sameEntries(words('ab'), words('BA'), caseless)).toBe(true);
  });

  it('compares the counts of multisets without listing the copies', () => {
    const counts = (a, b) => new TreeMultiset().add('a', a).add('b', b);
    expect(sameEntries(counts(1e12, 1), counts(1e12, 1))).toBe(true);
    expect(sameEntries(counts(1e12, 1), counts(1, 1e12))).toBe(false);
  });

  it.each([IntervalTree, RangeMap])('compares the ends of a $name by its order', (Class) => {
    const one = (low, high, value) => new Class([[low, high, value]]);
    const day = (value) => one(new Date(0), new Date(9), value);
    expect([sameEntries(day('a'), day('a')), sameEntries(day('a'), day('A'))]).toEqual([
      true,
      false,
    ]);
    expect(sameEntries(day('a'), day('A'), caseless)).toBe(true);
    expect(sameEntries(day('a'), one([0], [9], 'a'))).toBe(false);
    expect(sameEntries(one(0, 9, 'a'), one(0, 8, 'a'))).toBe(false);
  });

  it('tells closed intervals from half-open ones', () => {
    const [open, closed] = [false, true].map((closed) => new IntervalTree([[1, 2]], { closed }));
    expect(sameEntries(open, closed)).toBe(false);
  });

  it.each([PriorityMap, NumericHeap, IndexedHeap])('sees the priorities of a $name', (Class) => {
    expect(sameEntries(new Class([[7, 1]]), new Class([[7, 2]]))).toBe(false);
    expect(sameEntries(new Class([[7, 1]]), new HashMap([[7, 1]]))).toBe(false);
  });
});

it("refuses a user's special container by its tag", () => {
  const traits = { ...SortedList.traits, tag: 'ring', kinds: ['ring', 'container'] };
  const ring = { traits, size: 0 };
  expect(() => insertAll(ring, [])).toThrow('insertAll does not work on ring.');
  expect(() => extractIf(ring, () => true)).toThrow('extractIf does not work on ring.');
  expect(() => sameEntries(ring, ring)).toThrow('sameEntries does not work on ring.');
});
