import { inspect } from 'node:util';
import { reverseOrder, TreeMultiset as WideTreeMultiset } from '@pbds/tree';
import { expect, it } from 'vitest';
import { checkBTree } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const TreeMultiset = narrow(WideTreeMultiset);

it('answers as a sorted array with duplicates does', () => {
  const random = randomSource(7);
  let model = upTo(300).map(() => random(400));
  const bag = new TreeMultiset(model);
  for (let step = 0; step < 2500; step++) {
    const [key, copies, choice] = [random(400), random(4), random(8)];
    model.sort((a, b) => a - b);
    const present = model.filter((each) => each === key).length;
    const index = random(2 * model.length + 4) - model.length - 2;
    const inRange = model.filter((each) => each >= key && each < key + 9);
    expect([
      [bag.size, bag.countOf(key), bag.has(key), bag.rank(key), bag.at(index)],
      [bag.first(), bag.last(), bag.floor(key), bag.lower(key), bag.ceiling(key), bag.higher(key)],
      [bag.count({ gte: key, lt: key + 9 }), ...bag.keys({ gte: key, lt: key + 9, reverse: true })],
    ]).toEqual([
      [
        model.length,
        present,
        present > 0,
        model.filter((each) => each < key).length,
        model.at(index),
      ],
      [
        model[0],
        model.at(-1),
        model.findLast((each) => each <= key),
        model.findLast((each) => each < key),
        model.find((each) => each >= key),
        model.find((each) => each > key),
      ],
      [inRange.length, ...inRange.reverse()],
    ]);
    const page = { gte: key, offset: random(9), limit: random(9), reverse: step % 2 === 0 };
    const above = model.filter((each) => each >= key);
    const expected = (page.reverse ? above.reverse() : above)
      .slice(page.offset)
      .slice(0, page.limit);
    expect([bag.count(page), ...bag.keys(page)]).toEqual([expected.length, ...expected]);
    if (choice < 3) {
      bag.add(key, copies);
      model = model.concat(Array(copies).fill(key));
    } else if (choice < 6) {
      expect(bag.delete(key, copies)).toBe(present > 0 && copies > 0);
      model.splice(model.indexOf(key), Math.min(present, copies));
    } else {
      expect(choice === 6 ? bag.popFirst() : bag.popLast()).toBe(
        choice === 6 ? model.shift() : model.pop(),
      );
    }
    checkBTree(bag);
  }
});

it('counts copies without storing each', () => {
  const bag = new TreeMultiset(['b']).add('a', 2 ** 50);
  expect([bag.at(2 ** 50 - 1), bag.at(2 ** 50), bag.rank('b')]).toEqual(['a', 'b', 2 ** 50]);
  expect(bag.delete('a', Infinity)).toBe(true);
  expect(bag.toJSON()).toEqual(['b']);
});

it('refuses bad counts, keys and options, and changes nothing', () => {
  const bag = new TreeMultiset([1]);
  for (const copies of [-1, 1.5, NaN, Infinity, Number.MAX_SAFE_INTEGER]) {
    expect(() => bag.add(1, copies)).toThrow(RangeError);
  }
  expect(() => bag.delete(1, '1')).toThrow(TypeError);
  expect(() => bag.add('a')).toThrow(TypeError);
  expect(() => bag.add(NaN, 0)).toThrow(TypeError);
  expect(() => new TreeMultiset([1, 'a'])).toThrow(TypeError);
  expect(() => new TreeMultiset(null, { summary: {} })).toThrow(/"summary"/);
  expect([bag.size, bag.countOf('a'), ...bag]).toEqual([1, 0, 1]);
});

it('takes sorted input in linear time', () => {
  let calls = 0;
  const keys = upTo(3000).map((index) => index >> 1);
  expect(new TreeMultiset(keys, { compare: (a, b) => (calls++, a - b) }).toJSON()).toEqual(keys);
  expect(calls).toBeLessThanOrEqual(2 * keys.length);
});

it('iterates live', () => {
  const visit = (change) => {
    const bag = new TreeMultiset([1, 1, 1, 2, 2]);
    const seen = [];
    for (const key of bag) {
      seen.push(key);
      change(bag, key);
    }
    return seen;
  };
  expect(visit((bag, key) => bag.delete(key))).toEqual([1, 1, 1, 2, 2]);
  expect(visit((bag, key) => bag.delete(key, Infinity))).toEqual([1, 2]);
  expect(visit((bag, key) => key === 2 && bag.add(3))).toEqual([1, 1, 1, 2, 2, 3, 3]);
});

it('iterates live, backwards and by pages', () => {
  const bag = new TreeMultiset([1, 1, 1, 2, 2, 2, 3, 3]);
  const seen = [];
  for (const key of bag.keys({ reverse: true, offset: 3, limit: 4 })) {
    seen.push(key);
    bag.add(key, 2);
  }
  expect(seen).toEqual([2, 2, 1, 1]);
});

it('asks deleteIf once for each key, and counts the copies', () => {
  const bag = new TreeMultiset(['ab', 'ac', 'b']).add('ac', 2 ** 40);
  expect(bag.count({ prefix: 'a' })).toBe(2 ** 40 + 2);
  expect(bag.deleteIf((_key, copies) => copies > 1)).toBe(2 ** 40 + 1);
  expect([...bag]).toEqual(['ab', 'b']);
});

it('clones, clears and prints', () => {
  const bag = new TreeMultiset([1, 2, 1], { compare: reverseOrder() });
  const copy = bag.clone().add(3);
  bag.clear();
  expect([bag.size, bag.popFirst(), bag.first(), bag.at(0)]).toEqual([
    0,
    undefined,
    undefined,
    undefined,
  ]);
  expect(inspect(copy)).toBe('TreeMultiset(4) [ 3, 2, 1, 1 ]');
});

it('refuses to list more copies than an array should hold', () => {
  expect(() => new TreeMultiset().add('a', 1e9).toJSON()).toThrow(
    /at most 67108864 values, not 1000000000.*countOf/,
  );
});
