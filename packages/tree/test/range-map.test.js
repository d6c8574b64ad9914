import { RangeMap, reverseOrder } from '@pbds/tree';
import { expect, it, vi } from 'vitest';
import { checkBTree } from './invariants.js';
import { randomSource, upTo } from './structures.js';

vi.mock('../src/shared/runs/widths.js', () => import('./narrow-widths.js'));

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
    expect([...map.gaps(...window)]).toEqual(gaps.map((gap) => convert(gap.slice(0, 2))));
    expect(map.has(window[0])).toBe(cells[low] !== GAP);
    expect(map.get(window[0])).toBe(cells[low] === GAP ? undefined : cells[low]);

    const snapshot = step % 5 === 0 ? [map.clone(), map.toJSON()] : undefined;
    const value = [GAP, 0, -0, NaN, undefined][random(5)];
    if (value === GAP) expect(map.delete(...window)).toBe(covered(low, high).length > 0);
    else expect(map.set(...window, value)).toBe(map);
    cells.fill(value, low, high);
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
