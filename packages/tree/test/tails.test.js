// The conformance suite reads a tree whole after every step, which merges all tails. Here they pile up.
import { BTreeMap, sumOf } from '@pbds/tree';
import { expect, it } from 'vitest';
import { checkBTree } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const ascending = (a, b) => a - b;
const hasTail = (node) => (node.counts ? node.items.some(hasTail) : node.tail > 0);

/** Each is the first thing to meet the tails. It gives our answer and the right one. */
const operations = {
  iteration: (map, keys) => [[...map.keys()], keys],
  'reverse iteration': (map, keys) => [[...map.keys({ reverse: true })], keys.toReversed()],
  forEach(map, keys) {
    const seen = [];
    map.forEach((_, key) => seen.push(key));
    return [seen, keys];
  },
  cursors(map, keys, index) {
    const seen = [];
    for (let at = map.find(keys[index]); at; at = at.prev()) seen.unshift(at.key);
    return [seen, keys.slice(0, index + 1)];
  },
  rank: (map, keys) => [keys.map((key) => map.rank(key)), upTo(keys.length)],
  at: (map, keys) => [keys.map((_, index) => map.at(index).key), keys],
  higher: (map, keys) => [keys.map((key) => map.higher(key)?.key), [...keys.slice(1), undefined]],
  seek: (map, keys, index) => [map.seek((count) => count > index).key, keys[index]],
  split(map, keys, index) {
    const upper = map.split(keys[index]);
    checkBTree(upper);
    return [
      [map.size, ...upper.join(map).keys()],
      [index + 1, ...keys],
    ];
  },
  join(map, keys) {
    map.join(narrow(BTreeMap, map.engine.width, 40)([[1e9, 0]], map.policies));
    return [[...map.keys()], [...keys, 1e9]];
  },
  'deleting until it is small'(map, keys) {
    for (const key of keys.slice(10, -10)) map.delete(key);
    return [[...map.keys()], [...keys.slice(0, 10), ...keys.slice(-10)]];
  },
  deleteIf: (map, keys) => [
    (map.deleteIf((_, key) => key % 2), [...map.keys()]),
    keys.filter((key) => key % 2 === 0),
  ],
};

it.each(Object.entries(operations))('%s merges the tails that it meets', (_, operation) => {
  const random = randomSource(10);
  for (const width of [5, 6, 8, 12, 12, 16]) {
    const map = narrow(BTreeMap, width, 40)(null, { summary: sumOf(() => 1) });
    const model = new Map();
    for (let step = 0; step < 700; step++) {
      const key = step % 50 ? random(1000 + step) : 1000 + step;
      expect(map.get(key)).toBe(model.get(key));
      map.set(key, step);
      model.set(key, step);
    }
    checkBTree(map);
    expect(hasTail(map.engine.root)).toBe(true);
    const [ours, right] = operation(map, [...model.keys()].sort(ascending), random(model.size));
    expect(ours).toEqual(right);
    checkBTree(map);
    expect([...map].every(([key, value]) => value === (model.get(key) ?? 0))).toBe(true);
  }
});
