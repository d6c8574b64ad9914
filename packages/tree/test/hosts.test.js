/* The trees inside other code: subclasses, reactive state, and policies that misbehave. */

import { ContainerError, IntervalTree, sumOf, TreeMultiset } from '@pbds/tree';
import { describe, expect, test } from 'vitest';
import { structures, upTo } from './structures.js';

/** Wraps as Vue does: deeply, and only objects and arrays that have no tag of their own. */
function reactive(value) {
  if (!/^\[object (Object|Array)]$/.test(Object.prototype.toString.call(value))) return value;
  return new Proxy(value, { get: (...access) => reactive(Reflect.get(...access)) });
}

const pairs = upTo(200).map((key) => [key, key]);

describe.each(structures)('$name', ({ Map }) => {
  test('takes back a cursor that was kept in reactive state', () => {
    const map = new Map(pairs);
    const state = reactive({ selected: map.find(7) });
    expect(map.deleteAt(state.selected).key).toBe(8);
    expect(map.has(7)).toBe(false);
  });

  test('clone and split keep the subclass and its fields', () => {
    class Ledger extends Map {
      constructor(owner) {
        super(pairs);
        this.owner = owner;
      }
    }
    const ledger = new Ledger('bank');
    const copy = ledger.clone();
    const upper = ledger.split(49);
    for (const each of [copy, upper]) {
      expect(each).toBeInstanceOf(Ledger);
      expect(each.owner).toBe('bank');
    }
    expect([copy.size, ledger.size, upper.size]).toEqual([200, 50, 150]);
    expect([...ledger.join(upper)]).toEqual(pairs);
  });

  test('a summary that reads its own map is still right', () => {
    const map = new Map(pairs, { summary: sumOf((_value, key) => map.get(key)) });
    expect(map.summarize({ gte: 10, lt: 150 })).toBe(11_130);
    expect(map.root().summary).toBe(19_900);
  });

  test('a loop that writes ends under a comparator that never answers 0', () => {
    const summary = sumOf(() => 1);
    const keys = upTo(200);
    for (const [compare, walk, expected] of [
      [(a, b) => (a > b ? 1 : -1), (map) => map.entries(), keys],
      [(a, b) => (a > b ? 1 : -1), (map) => map.search(Boolean), keys],
      [(a, b) => (a < b ? -1 : 1), (map) => map.entries({ reverse: true }), keys.toReversed()],
    ]) {
      const map = new Map(pairs, { compare, summary });
      const seen = [];
      for (const [key, value] of walk(map)) {
        if (seen.push(key) > 200) break;
        map.set(key, value + 1);
      }
      expect(seen).toEqual(expected);
    }
  });

  test('a summary that writes to its own map is refused', () => {
    const map = new Map(pairs, { summary: sumOf((_value, key) => Number(map.delete(key))) });
    expect(() => map.summarize()).toThrow(ContainerError);
    expect(() => map.root().summary).toThrow(ContainerError);
    expect([...map]).toEqual(pairs);
  });
});

test('an IntervalTree takes back a handle that was kept in reactive state', () => {
  const tree = new IntervalTree();
  const state = reactive({ booking: tree.insert(1, 2, 'room') });
  tree.delete(state.booking);
  expect(tree.size).toBe(0);
});

test('the size of a TreeMultiset matches its keys when the comparator changes its mind', () => {
  const answers = [];
  const bag = new TreeMultiset([1], { compare: (a, b) => answers.pop() ?? a - b });
  answers.push(0, 1);
  bag.add(2);
  expect(bag.size).toBe([...bag].length);
});
