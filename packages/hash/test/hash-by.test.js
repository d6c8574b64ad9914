import { hashBy, HashMap, HashSet, ProbingHashMap } from '@pbds/hash';
import { expect, it } from 'vitest';
import { counted, range } from './helpers.js';

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
}

it.each([
  ['a string', ({ x, y }) => `${x},${y}`],
  ['a pair', ({ x, y }) => [x, y]],
  ['a wide triple', ({ x, y }) => [x * 100, y, 0]],
  ['a record', ({ x, y }) => ({ y, x })],
])('compares instances by %s, and keeps the first key', (_, select) => {
  for (const Class of [HashMap, ProbingHashMap]) {
    const points = range(100, (index) => new Point(index % 10, Math.floor(index / 10)));
    const map = new Class(
      points.map((point, index) => [point, index]),
      hashBy(select),
    );
    map.set(new Point(3, 4), 'new');
    expect([map.size, map.get(new Point(3, 4)), map.has(new Point(3, 10))]).toEqual([
      100,
      'new',
      false,
    ]);
    expect(map.find(new Point(3, 4)).key).toBe(points[43]);
  }
});

it('selects once in a lookup of an integer tuple', () => {
  const select = counted(({ x, y }) => [x, y]);
  const set = new HashSet(
    range(100, (x) => new Point(x, 0)),
    hashBy(select),
  );
  select.calls = 0;
  expect([set.has(new Point(7, 0)), select.calls]).toEqual([true, 1]);
});

it('loses nothing when the selector throws, and refuses one that is no function', () => {
  const set = new HashSet(
    [new Point(1, 2)],
    hashBy(({ x }) => x),
  );
  expect(() => set.add(null)).toThrow(TypeError);
  expect(set.size).toBe(1);
  expect(() => hashBy('x')).toThrow('The selector of hashBy must be a function');
});

it.each([HashMap, ProbingHashMap])('compares the results of all its selectors in a %o', (Class) => {
  const selectors = [({ x }) => x, ({ y }) => y, ({ x }) => x * 2, ({ y }) => [`${y}`]];
  const points = () => range(100, (index) => new Point(index % 10, Math.floor(index / 10)));
  for (const count of [1, 2, 3, 4]) {
    const entries = [...points(), ...points()].map((point, index) => [point, index]);
    const map = new Class(entries, hashBy(...selectors.slice(0, count)));
    expect([map.size, map.get(new Point(3, 4))]).toEqual(count === 1 ? [10, 193] : [100, 143]);
  }
});

it('gives the same functions for the same selectors, and checks each of them', () => {
  const [x, y] = [({ x }) => x, ({ y }) => y];
  const made = () => [hashBy(x), hashBy(y), hashBy(x, y), hashBy(y, x), hashBy(x, y, x)];
  expect(new Set([...made(), ...made()].map(({ equals }) => equals)).size).toBe(5);
  expect(() => hashBy(x, 'y')).toThrow('The selector of hashBy must be a function, not "y"');
});
