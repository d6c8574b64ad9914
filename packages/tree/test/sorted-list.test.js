import { orderBy, reverseOrder, SortedList as WideSortedList, sortKey } from '@pbds/tree';
import { expect, it } from 'vitest';
import { checkBTree, checkOwnership } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const SortedList = narrow(WideSortedList);

const weightOf = (parcel) => parcel.weight;
const parcel = (weight) => ({ weight });
const expectSame = (actual, expected) =>
  expect(actual.length === expected.length && actual.every((item, i) => item === expected[i])).toBe(
    true,
  );

it.each([
  ['numbers', (n) => n, undefined, true],
  ['descending dates', (n) => new Date(n), reverseOrder(), true],
  ['tuples', (n) => [n >> 3, n], undefined, true],
  ['records under sortKey', parcel, sortKey(weightOf), false],
  ['records under orderBy', parcel, orderBy(weightOf), false],
])('answers as a stably sorted array of %s does', (_, make, order, byContent) => {
  const random = randomSource(13);
  const model = upTo(200).map(() => make(random(40)));
  let list = new SortedList(model, { compare: order });
  const { compare } = list.policies;
  for (let step = 0; step < 1500; step++) {
    model.sort(compare);
    const value = random(2) && model.length > 0 ? model[random(model.length)] : make(random(42));
    const sign = (each) => Math.sign(compare(each, value));
    const index = random(2 * model.length + 4) - model.length - 2;
    const position = model.findIndex((each) => (byContent ? sign(each) === 0 : each === value));
    expectSame([...list], model);
    expectSame(
      [list.size, list.rank(value), list.indexOf(value), list.has(value), list.at(index)],
      [
        model.length,
        model.filter((each) => sign(each) < 0).length,
        position,
        position >= 0,
        model.at(index),
      ],
    );
    expectSame(
      [
        list.first(),
        list.last(),
        list.lower(value),
        list.floor(value),
        list.ceiling(value),
        list.higher(value),
      ],
      [
        model[0],
        model.at(-1),
        ...[0, 1].map((end) => model.findLast((each) => sign(each) < end)),
        ...[0, 1].map((start) => model.find((each) => sign(each) >= start)),
      ],
    );
    const range = {
      gte: value,
      offset: random(5),
      limit: random(random(6) ? 4 : 30),
      reverse: step % 2 === 0,
    };
    const above = upTo(model.length).filter((at) => sign(model[at]) >= 0);
    const page = (range.reverse ? above.reverse() : above)
      .slice(range.offset)
      .slice(0, range.limit);
    expectSame(
      [list.count(range), ...list.values(range)],
      [page.length, ...page.map((at) => model[at])],
    );

    const snapshot = step % 7 === 0 ? [list.clone(), [...model]] : undefined;
    const choice = random(16);
    if (choice < 10) {
      model.push(make(random(40)));
      expect(list.add(model.at(-1))).toBe(list);
    } else if (choice < 13) {
      expect(list.delete(value)).toBe(position >= 0);
      if (position >= 0) model.splice(position, 1);
    } else if (choice === 13) {
      expect(list.popAt(index)).toBe(
        model.at(index) === undefined ? undefined : model.splice(index, 1)[0],
      );
    } else if (choice === 14) {
      expect(step % 2 ? list.popFirst() : list.popLast()).toBe(
        step % 2 ? model.shift() : model.pop(),
      );
    } else {
      expect(list.deleteRange(range)).toBe(page.length);
      model.splice(Math.min(...page), page.length);
    }
    checkBTree(list);
    if (snapshot) {
      expectSame([...snapshot[0]], snapshot[1]);
      checkOwnership([list, snapshot[0]]);
      list = list.clone();
    }
  }
});

it('goes on among ties after a change, in either direction', () => {
  const parcels = upTo(60).map((id) => ({ weight: id % 3, id }));
  for (const reverse of [false, true]) {
    const list = new SortedList(parcels, { compare: sortKey(weightOf) });
    const expected = [...list.values({ reverse })];
    const seen = [];
    for (const each of list.values({ reverse })) {
      if (seen.push(each) % 3 > 0) list.delete(each);
      else list.add(parcel(reverse ? 9 : -9));
    }
    expect(seen).toEqual(expected);
  }
  const numbers = new SortedList([1, 1, 1, 2, 2]);
  for (const number of numbers) numbers.delete(number);
  expect(numbers.size).toBe(0);
});

it('removes a range at either end, or everything', () => {
  for (const [range, rest] of [
    [{ lt: 40 }, upTo(10, 40)],
    [{ gte: 10 }, upTo(10)],
    [{ offset: 0 }, []],
  ]) {
    const list = new SortedList(upTo(50));
    expect([list.deleteRange(range), ...list]).toEqual([50 - rest.length, ...rest]);
  }
});

it('refuses bad values and ranges, and finds no such value', () => {
  const list = new SortedList([1, 1]);
  expect(() => list.add(NaN)).toThrow(/NaN has no natural order/);
  expect(() => list.add('a')).toThrow(/different kinds/);
  expect(() => list.popAt('1')).toThrow(/index must be a number/);
  expect(() => list.deleteRange({})).toThrow(/at least one bound/);
  expect(() => list.values({ limit: -1 })).toThrow(RangeError);
  expect([list.indexOf('a'), list.delete(NaN), ...list]).toEqual([-1, false, 1, 1]);
  expect(new SortedList([1, NaN], { compare: orderBy(() => 0) }).indexOf(NaN)).toBe(1);
});

it.each([
  ['numbers', [1, 1, 1, 1, 2], undefined],
  ['many numbers', upTo(200).map((id) => id % 3), reverseOrder()],
  ['equal dates', [5, 5, 5, 6].map((time) => new Date(time)), undefined],
  ['copies between other ties', [1, -1, 1, -1, 1, 2], sortKey(Math.abs)],
  ['records added twice', ((a, b) => [a, b, a, a, b])(parcel(1), parcel(1)), orderBy(weightOf)],
])('is emptied by a deleting loop in either direction, with %s', (_, values, compare) => {
  for (const reverse of [false, true]) {
    const list = new SortedList(values, { compare });
    let visits = 0;
    for (const value of list.values({ reverse })) visits += Number(list.delete(value));
    expect([visits, list.size]).toEqual([values.length, 0]);
  }
});

it.each([
  ['another value too', (list, value) => list.delete(value) && list.delete(value + 4)],
  ['another value first', (list, value) => list.delete(value + 4) && list.delete(value)],
  [
    'after an inner loop',
    (list, value) =>
      [...list.values({ reverse: true })].includes(value) && list.delete(value) && list.popLast(),
  ],
])('visits every copy in a reverse loop that deletes %s', (_, body) => {
  for (const compare of [undefined, (a, b) => a - b]) {
    const list = new SortedList([1, 1, 1, 1, 5, 5, 5, 5], { compare });
    for (const value of list.values({ lte: 1, reverse: true })) body(list, value);
    expect([...list]).toEqual([]);
  }
});

it('is emptied by a reverse loop that deletes records which it has fetched again', () => {
  const options = { compare: sortKey(weightOf), equals: (a, b) => a.weight === b.weight };
  const list = new SortedList([1, 1, 1, 1].map(parcel), options);
  for (const value of list.values({ reverse: true })) list.delete({ ...value });
  expect(list.size).toBe(0);
});

it.each([false, true])('lets a loop edit tuples that tie (reverse: %s)', (reverse) => {
  const list = new SortedList([[1], [1], [1], [2]]);
  let steps = 0;
  for (const value of list.values({ lt: [50], reverse, limit: 9 })) {
    list.delete(value);
    value[0] += 100;
    list.add(value);
    steps++;
  }
  expect([steps, ...list]).toEqual([4, [101], [101], [101], [102]]);
  checkBTree(list);
});

it('visits each copy once in a reverse loop that deletes only some', () => {
  const list = new SortedList([0, 1, 1, 1, 1, 2]);
  const seen = [];
  for (const value of list.values({ reverse: true })) if (seen.push(value) % 2) list.delete(value);
  expect([seen, [...list]]).toEqual([
    [2, 1, 1, 1, 1, 0],
    [0, 1, 1],
  ]);
});

it('does not repeat a record when a reverse loop deletes another of its ties', () => {
  const [a, b, c] = [1, 1, 1].map(parcel);
  const list = new SortedList([a, b, c], { compare: orderBy(weightOf) });
  const seen = [];
  for (const value of list.values({ reverse: true })) if (seen.push(value) === 1) list.delete(a);
  expectSame(seen, [c, b]);
});

it.each([false, true])(
  'goes on among ties from a record that was edited (reverse: %s)',
  (reverse) => {
    const parcels = upTo(60).map((id) => parcel(id >> 3));
    const list = new SortedList(parcels, { compare: orderBy(weightOf) });
    const seen = [];
    for (const value of list.values({ lt: parcel(50), reverse })) {
      seen.push(value);
      list.delete(value);
      value.weight += 100;
      list.add(value);
    }
    expectSame(seen, reverse ? parcels.toReversed() : parcels);
  },
);

it('chooses among ties by equals', () => {
  const random = randomSource(2);
  const row = (id) => ({ id, weight: id % 7 });
  const options = { compare: sortKey(weightOf), equals: (a, b) => a.id === b.id };
  const model = upTo(150)
    .map(() => row(random(100)))
    .sort(options.compare);
  const list = new SortedList(model, options).clone();
  for (let step = 0; step < 200; step++) {
    const sought = row(random(100));
    const index = model.findIndex(({ id }) => id === sought.id);
    expect([list.indexOf(sought), list.has(sought)]).toEqual([index, index >= 0]);
    expect(list.delete(sought)).toBe(index >= 0);
    if (index >= 0) model.splice(index, 1);
  }
  expectSame([...list], model);
  expect(list.policies).toEqual(options);
});

it('asks equals under the natural order too, and refuses a bad one', () => {
  const dates = [new Date(1), new Date(1)];
  const list = new SortedList(dates, { equals: Object.is });
  expect([list.delete(new Date(1)), list.delete(dates[1]), list.at(0) === dates[0]]).toEqual([
    false,
    true,
    true,
  ]);
  expect(() => new SortedList([], { equals: 1 })).toThrow(/equals option must be a function/);
  const meddler = new SortedList([1], { equals: () => meddler.clear() });
  expect(() => meddler.delete(1)).toThrow(/cannot be changed/);
});
