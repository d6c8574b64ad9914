/* Queries on the first fields of compound keys. */
import {
  IntervalTree,
  leading,
  naturalOrder,
  nullsFirst,
  nullsLast,
  orderBy,
  RangeMap,
  reverseOrder,
  SortedList,
  sortKey,
  sumOf,
  TreeMultiset,
} from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { randomSource, structures, upTo } from './structures.js';

const keyOf = (cursor) => cursor?.key;
const same = (value) => value;

/** Every container that takes `leading`, behind one interface. */
const containers = [
  ...structures.flatMap(({ name, Map, Set }) => [
    { name: `${name}Set`, keyOf, create: (keys, compare) => new Set(keys, { compare }) },
    {
      name: `${name}Map`,
      keyOf,
      create: (keys, compare) =>
        new Map(
          keys.map((key) => [key, key]),
          { compare, summary: sumOf(() => 1) },
        ),
    },
  ]),
  ...[SortedList, TreeMultiset].map((Bag) => ({
    name: Bag.name,
    keyOf: same,
    create: (keys, compare) => new Bag(keys, { compare }),
  })),
];
const keysOf = (container, range) => container.keys?.(range) ?? container.values(range);

const collated = new Intl.Collator('en', { sensitivity: 'base' }).compare;
const COLUMNS = [
  { values: [-1, 0, 1.5, Infinity] },
  { values: [0, 1, 2, 3].map((time) => new Date(time)) },
  { values: ['', 'a', 'ab', 'b'], compare: reverseOrder() },
  { values: [null, 1, 2, undefined], compare: nullsLast() },
  { values: [null, 1, 2, 3], compare: nullsFirst(reverseOrder()) },
  { values: ['a', 'Á', 'b', 'C'], compare: collated },
];

/** A random order of three columns, with a naive comparison of a key with some first fields. */
function randomIndex(random) {
  const pick = (items) => items[random(items.length)];
  const by = pick([undefined, sortKey, orderBy]);
  const columns = upTo(3).map(() => pick(by ? COLUMNS : COLUMNS.slice(0, 2)));
  const selectors = columns.map(({ compare }, index) => {
    const select = (key) => key[index];
    return compare ? [select, compare] : select;
  });
  const sign = pick([1, -1]);
  const hasNulls = random(4) === 0;
  let compare = by?.(...selectors) ?? naturalOrder;
  if (sign < 0) compare = reverseOrder(compare);
  const parts = (length) => columns.slice(0, length).map(({ values }) => pick(values));
  return {
    compare: hasNulls ? nullsLast(compare) : compare,
    parts: () => parts(1 + random(3)),
    key: () => (hasNulls && random(20) === 0 ? null : by ? { ...parts(3) } : parts(2 + random(2))),
    side(key, start) {
      if (key === null) return 1;
      const orders = start.map((part, index) =>
        index in key ? (columns[index].compare ?? naturalOrder)(key[index], part) : -1,
      );
      return sign * (orders.find((order) => order !== 0) ?? 0);
    },
  };
}

const TESTS = {
  gt: (side) => side > 0,
  gte: (side) => side >= 0,
  lt: (side) => side < 0,
  lte: (side) => side <= 0,
  prefix: (side) => side === 0,
};

describe.each(containers)('$name', ({ create, keyOf }) => {
  it('answers as a filter of the sorted keys does', () => {
    const random = randomSource(26);
    for (let round = 0; round < 60; round++) {
      const index = randomIndex(random);
      const container = create(upTo(random(150)).map(index.key), index.compare);
      for (let query = 0; query < 8; query++) {
        const all = [...keysOf(container)];
        const where = (name, parts, keys = all) =>
          keys.filter((key) => TESTS[name](index.side(key, parts)));
        const parts = index.parts();
        const bound = leading(...parts);
        expect(container.rank(bound)).toBe(where('lt', parts).length);
        expect(keyOf(container.floor(bound))).toBe(where('lte', parts).at(-1));
        expect(keyOf(container.lower(bound))).toBe(where('lt', parts).at(-1));
        expect(keyOf(container.ceiling(bound))).toBe(where('gte', parts)[0]);
        expect(keyOf(container.higher(bound))).toBe(where('gt', parts)[0]);

        const range = { reverse: random(2) === 0, offset: random(3), limit: random(40) };
        let inside = range.reverse ? all.toReversed() : all;
        for (const name of [
          ['gt', 'gte'][random(3)],
          ['lt', 'lte'][random(3)],
          ['prefix'][random(3)],
        ]) {
          if (name === undefined) continue;
          const start = index.parts();
          range[name] = name === 'prefix' ? start : leading(...start);
          inside = where(name, start, inside);
        }
        inside = inside.slice(range.offset, range.offset + range.limit);
        expect([...keysOf(container, range)]).toEqual(inside);
        expect(container.count(range)).toBe(inside.length);
        if (container.policies.summary) expect(container.summarize(range)).toBe(inside.length);
        if (query < 6 || !container.deleteRange) continue;
        expect(container.deleteRange(range)).toBe(inside.length);
        for (const key of inside) all.splice(all.indexOf(key), 1);
        expect([...keysOf(container)]).toEqual(all);
      }
    }
  });

  it.each([false, true])('keeps to its bounds in a loop that writes (reverse: %s)', (reverse) => {
    const compare = sortKey(
      (row) => row.day,
      (row) => row.id,
    );
    const rows = upTo(60).map((id) => ({ day: new Date(id % 6), id }));
    for (const [rangeTo, days] of [
      [(day) => ({ gt: leading(new Date(1)), lte: leading(day) }), [0, 1, 4, 5]],
      [(day) => ({ prefix: [day] }), [0, 1, 2, 4, 5]],
    ]) {
      const container = create(rows, compare);
      const day = new Date(3);
      for (const row of keysOf(container, { ...rangeTo(day), reverse })) {
        container.delete(row);
        day.setTime(5);
      }
      expect([...keysOf(container)].map((row) => +row.day)).toEqual(
        days.flatMap((time) => Array(10).fill(time)),
      );
    }
  });

  it('reads a logarithmic number of keys', () => {
    let calls = 0;
    const container = create(
      upTo(10_000),
      sortKey((id) => (calls++, id >> 12), same),
    );
    calls = 0;
    expect(container.count({ gte: leading(1), lte: leading(1) })).toBe(4096);
    expect(container.count({ prefix: [0] })).toBe(4096);
    expect(calls).toBeLessThan(100);
  });

  it('refuses a bound that the order cannot place, by its cause', () => {
    const tuples = create([[1, 'a']]);
    const records = create(
      [{ id: 1 }],
      sortKey((row) => row.id),
    );
    expect(() => create([], (a, b) => a - b).rank(leading(1))).toThrow(
      /own comparator has no fields/,
    );
    expect(() => create([], reverseOrder(collated)).count({ prefix: [1] })).toThrow(
      /^A prefix needs/,
    );
    expect(() => create([1]).floor(leading(1))).toThrow(/needs tuples.*not keys like 1/);
    expect(() => tuples.count({ lt: leading('a') })).toThrow(/different kinds/);
    expect(() => tuples.rank(leading(NaN))).toThrow(/\[NaN\] has no natural order/);
    expect(() => tuples.rank(leading(new Array(2 ** 32 - 1)))).toThrow(/has no natural order/);
    expect(() => records.rank(leading(1, 2))).toThrow(/has 2 parts, but the order has only 1/);
    expect(() => records.count({ prefix: [null] })).toThrow(/^null has no natural order/);
    expect(() => records.count({ prefix: 'a' })).toThrow(/give an array of the first fields/);
    const subtracting = create([1], orderBy([same, (a, b) => a - b]));
    expect(() => subtracting.rank(leading('a'))).toThrow(/compare returned NaN/);
  });

  it('never stores a bound', () => {
    const bound = leading(1);
    for (const compare of [undefined, orderBy((key) => key[0] ?? 1), () => 0]) {
      expect(() => create([bound], compare)).toThrow(/is a bound for queries/);
      for (const container of [create([], compare), create([[1]], compare)]) {
        const { size } = container;
        expect(() => (container.add ?? container.set).call(container, bound)).toThrow(/is a bound/);
        expect([container.has(bound), container.delete(bound), container.size]).toEqual([
          false,
          false,
          size,
        ]);
      }
    }
  });

  describe('a bare short tuple under selectors', () => {
    const [first, second] = [(key) => key[0], (key) => key[1]];
    const keys = [
      ['a', 1],
      ['a', null],
      ['b', 1],
      ['c', null],
      ['d', 2],
    ];
    const select = (compare, range, all = keys) =>
      [...keysOf(create(all, compare), range)].map(String);

    it.each([
      ['nullsLast', sortKey(first, [second, nullsLast()])],
      ['a default', orderBy(first, ([, number]) => number ?? Infinity)],
      ['a wrapped order', nullsFirst(sortKey(first, [second, nullsLast()]))],
      ['a reversed order', reverseOrder(sortKey(first, [second, nullsFirst()]))],
      ['swapped fields', sortKey([second, nullsLast()], first)],
      ['swapped fields, nulls first', sortKey([second, nullsFirst()], first)],
    ])('is refused where it would select other rows: %s', (_, compare) => {
      const container = create(keys, compare);
      const range = { gte: ['a'], lt: ['b'] };
      expect(() => (container.deleteRange ?? container.count).call(container, range)).toThrow(
        /shorter than the keys.*leading/,
      );
      expect(container.size).toBe(keys.length);
    });

    it('sorts just before the keys that start with it, where the order puts it there', () => {
      const range = { gte: ['a'], lt: ['b'] };
      expect(select(sortKey(first, [second, nullsFirst()]), range)).toEqual(['a,', 'a,1']);
      expect(select(orderBy(String), range)).toEqual(['a,', 'a,1']);
      const descending = reverseOrder(sortKey(first, [second, nullsLast()]));
      expect(select(descending, { gte: ['b'], lt: ['a'] })).toEqual(['b,1']);
    });

    it('is a whole key among keys that differ in length', () => {
      const compare = orderBy(first, (key) => key[1] ?? Infinity);
      const container = create([['a', 1], ['b', 1], ['c', 1], ['d']], compare);
      expect([...keysOf(container, { gt: ['a'], lte: ['b'] })]).toEqual([['b', 1]]);
      expect(container.count({ lt: ['d'] })).toBe(3);
    });
  });
});

it('is no point of a range or an interval', () => {
  const options = { compare: orderBy((point) => point[0] ?? 5) };
  expect(() => new RangeMap(null, options).set([1], leading(2), 'a')).toThrow(/is a bound/);
  expect(() => new IntervalTree(null, options).insert([1], leading(2), 'a')).toThrow(/is a bound/);
});
