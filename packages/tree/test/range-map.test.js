import { ContainerError, RangeMap as WideRangeMap, reverseOrder } from '@pbds/tree';
import { expect, it } from 'vitest';
import { checkBTree } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const RangeMap = narrow(WideRangeMap);

const GAP = Symbol('gap');
const POINTS = 300;

/** The longest stretches of one value in an array with a value for each point. */
function stretches(cells, from, to) {
  const found = [];
  for (let point = from; point < to; point++) {
    if (point > from && Object.is(cells[point], cells[point - 1])) found.at(-1)[1]++;
    else found.push([point, point + 1, cells[point]]);
  }
  return found;
}

it.each([
  ['numbers', (point) => point, undefined],
  ['descending numbers', (point) => 1000 - point, reverseOrder()],
  ['dates', (point) => new Date(point), undefined],
  ['tuples', (point) => [point >> 4, point], undefined],
  ['a comparator', (point) => ({ point }), (a, b) => a.point - b.point],
])('answers as an array of cells does, over %s', (_, toPoint, compare) => {
  const random = randomSource(14);
  const map = new RangeMap(null, { compare });
  const cells = Array(POINTS).fill(GAP);
  const convert = ([low, high, ...rest]) => [toPoint(low), toPoint(high), ...rest];
  const covered = (from, to) => stretches(cells, from, to).filter(([, , value]) => value !== GAP);
  for (let step = 0; step < 700; step++) {
    const low = random(POINTS);
    const high = Math.min(POINTS, low + random(random(25) ? 5 : 120));
    const window = convert([low, high]);
    const gaps = stretches(cells, low, high).filter(([, , value]) => value === GAP);
    expect([...map.entries(...window)]).toEqual(covered(low, high).map(convert));
    expect([...map.entries(...window, { reverse: true })]).toEqual(
      covered(low, high).map(convert).reverse(),
    );
    const whole = covered(0, POINTS);
    const queries = [
      map.rangeAt(window[0]),
      map.floor(window[0]),
      map.ceiling(window[0]),
      map.first(),
      map.last(),
    ];
    expect(queries).toEqual(
      [
        whole.find(([start, end]) => start <= low && low < end),
        whole.findLast(([start]) => start <= low),
        whole.find(([, end]) => low < end),
        whole[0],
        whole.at(-1),
      ].map((range) => range && convert(range)),
    );
    expect([...map.gaps(...window)]).toEqual(gaps.map((gap) => convert(gap.slice(0, 2))));
    expect(map.has(window[0])).toBe(cells[low] !== GAP);
    expect(map.get(window[0])).toBe(cells[low] === GAP ? undefined : cells[low]);

    const snapshot = step % 5 === 0 ? [map.clone(), map.toJSON()] : undefined;
    const value = [GAP, 0, -0, NaN, undefined][random(5)];
    if (step % 3 === 0) {
      const change = (old) => (old === undefined ? 0 : Object.is(old, 0) ? NaN : undefined);
      const present = (cell) => (cell === GAP ? undefined : cell);
      const asked = [];
      expect(map.update(...window, (old) => (asked.push(old), change(old)))).toBe(map);
      expect(asked).toEqual(stretches(cells, low, high).map(([, , old]) => present(old)));
      for (let point = low; point < high; point++)
        cells[point] = change(present(cells[point])) ?? GAP;
    } else {
      if (value === GAP) expect(map.delete(...window)).toBe(covered(low, high).length > 0);
      else expect(map.set(...window, value)).toBe(map);
      cells.fill(value, low, high);
    }
    checkBTree(map);
    expect([...map]).toEqual(covered(0, POINTS).map(convert));
    if (snapshot) expect(snapshot[0].toJSON()).toEqual(snapshot[1]);
  }
});

it('takes a window with one end, and finds nothing in a crossed one', () => {
  const map = new RangeMap([
    [0, 10, 'a'],
    [5, Infinity, 'b'],
  ]);
  expect([...map.entries(7)]).toEqual([[7, Infinity, 'b']]);
  expect([...map.entries(undefined, 2)]).toEqual([[0, 2, 'a']]);
  expect([...map.entries(3, 2), ...map.gaps(-2, -3)]).toEqual([]);
});

it('goes on from the end of the last range or gap after a change', () => {
  const map = new RangeMap(upTo(30).map((id) => [2 * id + 1, 2 * id + 2, 'taken']));
  const gaps = [];
  for (const gap of map.gaps(0, 61)) {
    gaps.push(gap[0]);
    map.set(...gap, 'taken');
  }
  expect([gaps, ...map]).toEqual([upTo(31).map((id) => 2 * id), [0, 61, 'taken']]);
  const seen = [];
  for (const [low, high] of map.set(0, 9, 'first')) {
    seen.push([low, high]);
    map.set(low, high, 'taken');
  }
  expect(seen).toEqual([
    [0, 9],
    [9, 61],
  ]);
});

it('refuses bad ranges, and changes nothing', () => {
  const map = new RangeMap([[1, 5, 'kept']]);
  expect(() => map.set(3, 2, '')).toThrow(RangeError);
  expect(() => map.delete(3, 2)).toThrow(/low is 3 and high is 2/);
  expect(() => map.set(1, NaN, '')).toThrow(/NaN has no natural order/);
  expect(() => map.set('a', 'b', '')).toThrow(/different kinds/);
  expect(() => map.entries('a')).toThrow(/different kinds/);
  expect(() => map.gaps(1)).toThrow(/undefined has no natural order/);
  expect(() => new RangeMap().gaps(1, 'a')).toThrow(/different kinds/);
  expect(() => new RangeMap([{ low: 1 }])).toThrow(/\[low, high, value\]/);
  expect([map.get('a'), map.has(NaN), ...map]).toEqual([undefined, false, [1, 5, 'kept']]);
});

it('refuses bad arguments and options by name', () => {
  const map = new RangeMap([[[1], [5], 'kept']]);
  expect(() => map.update([1], [2], 'more')).toThrow(/change must be a function/);
  expect(() => map.update([2], [1], String)).toThrow(RangeError);
  expect(() => map.update([1], [2], () => map.clear())).toThrow(ContainerError);
  expect(() => map.entries([1], [2], { reversed: true })).toThrow(/"reversed"/);
  expect(() => map.entries([1], [2], { reverse: 1 })).toThrow(/reverse option must be a boolean/);
  expect(() => map.floor(['a'])).toThrow(/different kinds/);
  expect(() => new RangeMap(null, { equals: true })).toThrow(/equals option must be a function/);
  expect([map.rangeAt(['a']), map.rangeAt(1), ...map]).toEqual([
    undefined,
    undefined,
    [[1], [5], 'kept'],
  ]);
});

it('merges by equals, keeps the first value, and passes the option on', () => {
  const equals = (a, b) => a.team === b.team;
  const map = new RangeMap(
    [
      [0, 2, { team: 'a', id: 1 }],
      [2, 4, { team: 'a', id: 2 }],
    ],
    { equals },
  );
  for (const copy of [map.clone(), new RangeMap(map, map.policies)]) {
    expect([...copy.update(4, 6, () => ({ team: 'a' }))]).toEqual([[0, 6, { team: 'a', id: 1 }]]);
  }
  const meddler = new RangeMap([[0, 1, 'a']], { equals: () => meddler.clear() });
  expect(() => meddler.set(1, 2, 'b')).toThrow(ContainerError);
  expect([...meddler]).toEqual([[0, 1, 'a']]);
});

it('changes nothing when the comparator, equals or change throws, at any call', () => {
  let fuse = Infinity;
  const guard = (callback) => (a, b) => {
    if (--fuse === 0) throw new Error('fuse');
    return callback(a, b);
  };
  const before = upTo(12).map((id) => [3 * id, 3 * id + 2, id % 3]);
  const options = { compare: guard((a, b) => a - b), equals: guard(Object.is) };
  for (const write of [
    (map) =>
      map.update(
        4,
        19,
        guard((count = 0) => count + 1),
      ),
    (map) => map.set(4, 19, 'new'),
    (map) => map.delete(4, 19),
  ]) {
    const map = new RangeMap(before, options);
    const expected = map.clone();
    write(expected);
    for (let length = 1; ; length++) {
      fuse = length;
      try {
        write(map);
        break;
      } catch (error) {
        expect([error.message, ...map]).toEqual(['fuse', ...before]);
        checkBTree(map);
      }
    }
    fuse = Infinity;
    expect([...map]).toEqual([...expected]);
  }
});

it('walks backwards through changes, and goes on after a break', () => {
  const map = new RangeMap(upTo(4).map((id) => [2 * id, 2 * id + 2, id]));
  const seen = [];
  for (const [low, high] of map.entries(1, undefined, { reverse: true })) {
    seen.push([low, high]);
    map.set(low - 1, high, 'done');
  }
  expect(seen).toEqual(upTo(6).map((step) => (step === 0 ? [6, 8] : [6 - step, 7 - step])));
  map.delete(2, 3);
  for (const iterator of [map.entries(), map.entries(0, 9, { reverse: true }), map.gaps(0, 9)]) {
    const [first] = iterator;
    expect([first, ...iterator]).toHaveLength(2);
  }
});

it.each([
  ['dates', (at) => new Date(at), (date) => date.setTime(99), undefined],
  ['dates under a comparator', (at) => new Date(at), (date) => date.setTime(99), (a, b) => a - b],
  ['tuples', (at) => [at], (tuple) => (tuple[0] = 99), undefined],
])('keeps its ranges when the program edits %s', (_, toPoint, spoil, compare) => {
  const map = new RangeMap(null, { compare });
  const given = [0, 9, 2, 3, 5, 6].map(toPoint);
  map
    .set(given[0], given[1], 'a')
    .update(given[4], given[5], () => 'b')
    .delete(given[2], given[3]);
  const ranges = [
    [0, 2, 'a'],
    [3, 5, 'a'],
    [5, 6, 'b'],
    [6, 9, 'a'],
  ];
  const expected = ranges.map(([low, high, value]) => [toPoint(low), toPoint(high), value]);
  given.forEach(spoil);
  for (const range of [...map, ...map.gaps(toPoint(-1), toPoint(10)), map.first()])
    range.slice(0, 2).forEach(spoil);
  map.deleteIf((_value, ...ends) => ends.forEach(spoil));
  expect([...map]).toEqual(expected);

  for (const [walk, count] of [
    [(copy, window) => copy.entries(...window), 4],
    [(copy, window) => copy.entries(...window, { reverse: true }), 4],
    [(copy, window) => copy.gaps(...window), 3],
  ]) {
    const copy = map.clone();
    const window = [-1, 10].map(toPoint);
    const iterator = walk(copy.set(toPoint(20), toPoint(30), 'beyond'), window);
    window.forEach(spoil);
    let steps = 0;
    for (const [low, high] of iterator) {
      copy.set(low, high, steps++);
      [low, high].forEach(spoil);
    }
    expect(steps).toBe(count);
  }
});

class Day extends Date {
  since(other) {
    return this - other;
  }
}
const turns = new WeakMap();

it.each([
  ['dates', (at) => new Date(at)],
  ['dates of a subclass', (at) => new Day(at)],
  ['dates that compare by a method', (at) => new Day(at), (a, b) => a.since(b)],
  ['dates that compare by a method of the second', (at) => new Day(-at), (a, b) => b.since(a)],
  [
    'dates that compare by identity',
    (at, date = new Date(0)) => (turns.set(date, at), date),
    (a, b) => turns.get(a) - turns.get(b),
  ],
  ['tuples', (at) => [at]],
  ['records', (at) => ({ at }), (a, b) => a.at - b.at],
])('gives back the very %s that it was given', (_, toPoint, compare) => {
  const points = upTo(8).map((at) => toPoint(at));
  const map = new RangeMap([[points[1], points[6], 'a']], { compare });
  map.update(points[4], points[5], () => 'b').delete(points[2], points[3]);
  const ends = (ranges) =>
    Array.from(ranges, (range) => range.slice(0, 2).map((end) => points.indexOf(end))).join(' ');
  expect(ends(map.clone())).toBe('1,2 3,4 4,5 5,6');
  expect(ends(map.entries(points[3], points[5], { reverse: true }))).toBe('4,5 3,4');
  expect(ends(map.gaps(points[0], points[7]))).toBe('0,1 2,3 6,7');
  expect(ends([map.first(), map.rangeAt(points[4])])).toBe('1,2 4,5');
  expect(
    ends(new RangeMap([[points[0], points[7]]], { compare }).entries(...points.slice(2, 4))),
  ).toBe('2,3');
  expect(map.deleteIf((_value, low) => low === points[3])).toBe(1);
});
