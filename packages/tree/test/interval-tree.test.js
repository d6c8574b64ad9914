import { inspect } from 'node:util';
import { countSurvivors } from '@pbds/conformance/survivors';
import { IntervalTree, InvalidHandleError, reverseOrder } from '@pbds/tree';
import { expect, it } from 'vitest';
import { checkRedBlackTree } from './invariants.js';
import { randomSource, upTo } from './structures.js';

const valuesOf = (intervals) => [...intervals].map((interval) => interval.value);

it.each([
  ['numbers', (point) => point, undefined],
  ['descending numbers', (point) => -point, reverseOrder()],
  ['dates', (point) => new Date(point), undefined],
  ['a comparator', (point) => ({ point }), (a, b) => a.point - b.point],
])('answers as a filter does, over %s', (_, toPoint, compare) => {
  const random = randomSource(8);
  const tree = new IntervalTree(null, { compare });
  const model = [];
  for (let value = 0; value < 1200; value++) {
    if (random(3) > 0 || model.length === 0) {
      const low = random(200);
      const high = low + 1 + random(random(10) ? 8 : 100);
      model.push({ low, high, value, handle: tree.insert(toPoint(low), toPoint(high), value) });
      model.sort((a, b) => a.low - b.low);
    } else {
      tree.delete(model.splice(random(model.length), 1)[0].handle);
    }
    const from = random(220) - 10;
    const to = from + random(12) - 1;
    const overlapping = model.filter(({ low, high }) => from < to && low < to && from < high);
    const containing = model.filter(({ low, high }) => low <= from && from < high);
    expect(valuesOf(tree.overlapping(toPoint(from), toPoint(to)))).toEqual(valuesOf(overlapping));
    expect(valuesOf(tree.containing(toPoint(from)))).toEqual(valuesOf(containing));
    expect(tree.overlaps(toPoint(from), toPoint(to))).toBe(overlapping.length > 0);
    checkRedBlackTree(tree);
  }
  expect(
    tree
      .clone()
      .toJSON()
      .map((triple) => triple[2]),
  ).toEqual(valuesOf(model));
});

it('includes high when it is closed', () => {
  const random = randomSource(9);
  const model = upTo(300).map((value) => {
    const low = random(200);
    return { low, high: low + random(4), value };
  });
  const tree = new IntervalTree(model.map(Object.values), { closed: true }).clone();
  model.sort((a, b) => a.low - b.low);
  for (let from = -2; from < 206; from++) {
    const to = from + random(5) - 1;
    const within = (end) => model.filter(({ low, high }) => low <= end && from <= high);
    const overlapping = to < from ? [] : within(to);
    expect(valuesOf(tree.overlapping(from, to))).toEqual(valuesOf(overlapping));
    expect(tree.overlaps(from, to)).toBe(overlapping.length > 0);
    expect(valuesOf(tree.containing(from))).toEqual(valuesOf(within(from)));
  }
  expect(tree.policies.closed).toBe(true);
  expect(() => tree.insert(2, 1, '')).toThrow('[low, high] needs low <= high, but low is 2');
  expect(() => new IntervalTree([[1, 1, '']])).toThrow('pass closed: true');
  expect(() => new IntervalTree(null, { closed: 1 })).toThrow('closed option must be a boolean');
});

it('lets a handle change its value, and nothing else', () => {
  const tree = new IntervalTree();
  const handle = tree.insert(0, 5, 'a');
  tree.overlaps(1, 2);
  expect(() => (handle.high = 50)).toThrow(TypeError);
  expect(() => (handle.low = -50)).toThrow(TypeError);
  handle.value = 'b';
  expect([...tree, tree.overlaps(20, 30)]).toEqual([[0, 5, 'b'], false]);
  expect({ ...handle }).toMatchObject({ low: 0, high: 5, value: 'b' });
});

it('skips subtrees that end too early', () => {
  let calls = 0;
  const intervals = upTo(10_000).map((low) => [low, low + 2, low]);
  const tree = new IntervalTree(intervals, { compare: (a, b) => (calls++, a - b) });
  tree.overlaps(0, 1);
  calls = 0;
  expect(valuesOf(tree.containing(7000))).toEqual([6999, 7000]);
  expect(calls).toBeLessThan(100);
});

it('goes on after the last interval when the tree changes', () => {
  const tree = new IntervalTree(upTo(50).map((value) => [value % 2, 9, value]));
  const seen = [];
  for (const interval of tree.containing(5)) {
    tree.delete(interval);
    if (seen.push(interval.value) === 30) tree.insert(0, 9, 'behind');
    if (seen.length === 31) tree.insert(1, 9, 'ahead');
  }
  const [evens, odds] = [0, 1].map((first) => upTo(25).map((index) => first + 2 * index));
  expect(seen).toEqual([...evens, ...odds, 'ahead']);
  expect(tree.toJSON()).toEqual([[0, 9, 'behind']]);

  const handles = upTo(20).map((value) => tree.insert(0, 1, value));
  const rest = [];
  for (const [, , value] of tree) if (rest.push(value) > 1) tree.delete(handles[value]);
  expect(rest).toEqual(['behind', ...upTo(20)]);
});

it('refuses bad intervals and handles, and changes nothing', () => {
  const tree = new IntervalTree([[1, Infinity, 'kept']]);
  expect(() => tree.insert(2, 2, 'empty')).toThrow(RangeError);
  expect(() => tree.insert(3, 2, 'crossed')).toThrow(/low is 3 and high is 2/);
  expect(() => tree.insert(1, NaN, '')).toThrow(TypeError);
  expect(() => tree.insert('a', 'b', '')).toThrow(TypeError);
  expect(() => tree.overlapping(1, '2')).toThrow(TypeError);
  expect(() => tree.containing(NaN)).toThrow(TypeError);
  expect(() => new IntervalTree([{ low: 1, high: 2 }])).toThrow(/\[low, high, value\]/);
  const removed = tree.insert(1, 2, 'removed');
  tree.delete(removed);
  for (const handle of [removed, new IntervalTree().insert(1, 2, ''), { valid: true }, undefined]) {
    expect(() => tree.delete(handle)).toThrow(InvalidHandleError);
  }
  expect(inspect(tree)).toBe("IntervalTree(1) [ [ 1, Infinity, 'kept' ] ]");
  expect(inspect(removed)).toBe("{ low: 1, high: 2, value: 'removed' }");
  const [kept] = tree.containing(5);
  tree.clear();
  expect([kept.valid, tree.size, ...tree]).toEqual([false, 0]);
});

it('loses nothing when the comparator throws, and a query can go on', () => {
  let fuse = Infinity;
  const compare = (a, b) => {
    if (--fuse === 0) throw new Error('fuse');
    return a - b;
  };
  for (let length = 1; length < 120; length++) {
    const tree = new IntervalTree(
      upTo(12).map((low) => [low, low + 20, low]),
      { compare },
    );
    const found = tree.containing(15);
    const seen = [];
    fuse = length;
    for (const step of [
      () => tree.insert(3, 4, 'short'),
      ...Array(13).fill(() => seen.push(found.next().value?.value)),
    ]) {
      try {
        step();
      } catch {
        step();
      }
    }
    fuse = Infinity;
    expect([tree.size, seen]).toEqual([13, [...upTo(12), undefined]]);
  }
});

it('finds what is inserted after a query was opened on an empty tree', () => {
  const tree = new IntervalTree();
  const found = tree.overlapping([9], [10]);
  tree.insert([9, 1], [9, 2], 'later');
  expect(valuesOf(found)).toEqual(['later']);
  expect(() => new IntervalTree().overlapping(1, 'a')).toThrow(/different kinds/);
});

it.each([
  ['dates', (at) => new Date(at), (date, at) => date.setTime(at), undefined],
  ['tuples', (at) => [at], (tuple, at) => (tuple[0] = at), undefined],
  ['records', (at) => ({ at }), (point, at) => (point.at = at), (a, b) => a.at - b.at],
])('is not misled by %s that the loop edits', (_, toPoint, move, compare) => {
  const create = () =>
    new IntervalTree(
      upTo(10).map((id) => [toPoint(id), toPoint(20), id]),
      { compare },
    );
  for (const query of [
    (tree, end) => tree.overlapping(toPoint(0), end),
    (tree, end) => tree.containing(end),
  ]) {
    const tree = create();
    const end = toPoint(7);
    const expected = valuesOf(query(tree, end));
    const seen = [];
    for (const interval of query(tree, end)) {
      const { low, high, value } = interval;
      seen.push(value);
      tree.delete(interval);
      move(end, 0);
      move(low, 15);
      tree.insert(low, high, value);
    }
    expect([seen, seen.length >= 7]).toEqual([expected, true]);
  }
  const tree = create();
  const handles = [...tree.containing(toPoint(10))];
  for (const [low, , id] of tree) {
    tree.delete(handles[id]);
    move(low, 15);
  }
  expect(tree.size).toBe(0);
});

it('goes on after a break', () => {
  const tree = new IntervalTree(upTo(3).map((id) => [id, 9, id]));
  for (const iterator of [tree[Symbol.iterator](), tree.containing(5)]) {
    const [first] = iterator;
    expect([first, ...iterator]).toHaveLength(3);
  }
});

it('keeps no interval alive in a finished query', async () => {
  const tree = new IntervalTree(upTo(50).map((low) => [low, low + 2, { low }]));
  const query = tree.overlapping(10, 20);
  expect([...query]).toHaveLength(11);
  const watched = Array.from(tree, ([, , value]) => new WeakRef(value));
  tree.clear();
  expect(await countSurvivors(watched)).toBe(0);
  expect(query.next().done).toBe(true);
});
