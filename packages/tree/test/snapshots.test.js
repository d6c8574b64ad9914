import {
  BTreeMap as WideBTreeMap,
  BTreeSet,
  diff,
  RedBlackTreeMap,
  reverseOrder,
  SortedList,
  sumOf,
} from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkBTree, checkOwnership } from './invariants.js';
import { keyKinds, narrow, randomSource, structures, upTo } from './structures.js';

const BTreeMap = narrow(WideBTreeMap);
const IDS = 400;
const summary = sumOf((value) => value);
const sorted = (model) => [...model].sort(([a], [b]) => a - b);
const pairs = (count) => upTo(count).map((key) => [key, key]);

/** The differences between two models, as `diff` gives them. */
function changesBetween(older, newer, keyOf) {
  return upTo(IDS).flatMap((id) => {
    const [before, after] = [older.get(id), newer.get(id)];
    const type = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    return before === after ? [] : [{ type, key: keyOf(id), before, after }];
  });
}

it.each(keyKinds)('keeps a family of clones apart, with $name', ({ keyOf, compare }) => {
  const random = randomSource(10);
  const family = [{ map: new BTreeMap(null, { compare, summary }), model: new Map() }];
  const someone = () => family[random(family.length)];
  const adopt = (member) =>
    family.splice(family.length < 6 ? 0 : random(6), family.length >= 6, member);
  const commands = {
    set({ map, model }) {
      for (let count = 1 + random(30); count > 0; count--) {
        const [id, value] = [random(IDS), random(99)];
        map.set(keyOf(id), value);
        model.set(id, value);
      }
    },
    delete({ map, model }) {
      for (const id of upTo(random(15), random(IDS - 15))) {
        expect(map.delete(keyOf(id))).toBe(model.delete(id));
      }
    },
    cursors({ map, model }) {
      if (model.size === 0) return;
      const rank = random(model.size);
      const [id] = sorted(model)[rank];
      const [writer, reader] = [map.at(rank), map.find(keyOf(id))];
      const snapshot = { map: map.clone(), model: new Map(model) };
      model.set(id, (writer.value = 100 + random(99)));
      expect(reader.value).toBe(model.get(id));
      if (random(2)) {
        map.deleteAt(reader);
        model.delete(id);
      }
      adopt(snapshot);
    },
    clone: ({ map, model }) => adopt({ map: map.clone(), model: new Map(model) }),
    split({ map, model }) {
      const last = random(IDS);
      const moved = new Map([...model].filter(([id]) => id > last && model.delete(id)));
      adopt({ map: map.split(keyOf(last)), model: moved });
    },
    join({ map, model }) {
      const other = someone();
      if (other.map === map) return;
      const last = random(IDS);
      const sides = [
        [map, model],
        [other.map, other.model],
      ];
      const [lower, upper] = random(2) ? sides : sides.reverse();
      lower[0].deleteRange({ gt: keyOf(last) });
      upper[0].deleteRange({ lte: keyOf(last) });
      const entries = [
        ...[...lower[1]].filter(([id]) => id <= last),
        ...[...upper[1]].filter(([id]) => id > last),
      ];
      map.join(other.map);
      model.clear();
      other.model.clear();
      for (const entry of entries) model.set(...entry);
    },
    clear({ map, model }) {
      if (random(4) > 0) return;
      map.clear();
      model.clear();
    },
    diff({ map, model }) {
      const other = someone();
      expect([...diff(map, other.map)]).toEqual(changesBetween(model, other.model, keyOf));
    },
  };
  const choices = [...Object.values(commands), commands.set, commands.set, commands.set];
  for (let step = 0; step < 500; step++) {
    choices[random(choices.length)](someone());
    checkOwnership(family.map(({ map }) => map));
    for (const { map, model } of family) {
      checkBTree(map);
      const values = sorted(model).map(([, value]) => value);
      expect([...map.values()].join()).toBe(values.join());
      if (random(3) === 0) expect(map.summarize()).toBe(values.reduce((a, b) => a + b, 0));
    }
  }
  for (const { map, model } of family) {
    expect([...map.keys()]).toEqual(sorted(model).map(([id]) => keyOf(id)));
  }
});

it('does not own, after a join, what was cloned after a split', () => {
  const a = new BTreeMap(pairs(200));
  const b = a.split(99);
  const c = a.clone();
  b.join(a);
  for (const key of upTo(200)) b.set(key, -1);
  expect([...c]).toEqual(pairs(100));
});

it('copies one path for a write after a clone', () => {
  const map = new BTreeMap(pairs(5000));
  const nodes = checkOwnership([map]);
  const copy = map.clone();
  expect(checkOwnership([map, copy])).toBe(nodes);
  expect(checkOwnership([map, copy.set(77, 0)])).toBe(nodes + checkBTree(map));
  expect(checkOwnership([map, copy.set(77, 1)])).toBe(nodes + checkBTree(map));
  copy.delete(77);
  expect([...map]).toEqual(pairs(5000));
});

it.each([
  ['an iterator', (map, visit) => Array.from(map, visit)],
  ['forEach', (map, visit) => map.forEach((value, key) => visit([key, value]))],
])('shows %s the values written after a clone in the loop', (_, loop) => {
  const map = new BTreeMap(pairs(50));
  const history = [];
  const seen = [];
  loop(map, ([key, value]) => {
    seen.push(value);
    history.push(map.clone());
    if (key < 49) map.set(key + 1, value + 2);
  });
  expect(seen).toEqual(upTo(50).map((key) => 2 * key));
  expect([...history[0]]).toEqual(pairs(50));
});

describe('diff', () => {
  it('skips shared nodes, and reads B-trees as they were when it was called', () => {
    let calls = 0;
    const before = new BTreeMap(pairs(20_000));
    const after = before.clone().set(5, -5).set(9000.5, 0);
    after.delete(15_000);
    const changes = diff(before, after, (a, b) => (calls++, a === b));
    before.clear();
    after.set(6, -6);
    expect([...changes]).toEqual([
      { type: 'changed', key: 5, before: 5, after: -5 },
      { type: 'added', key: 9000.5, before: undefined, after: 0 },
      { type: 'removed', key: 15_000, before: 15_000, after: undefined },
    ]);
    expect(calls).toBeLessThan(60);
  });

  it.each(structures)('takes a $name beside any other tree, lazily', ({ Map, Set }) => {
    const older = new Map([
      [1, NaN],
      [2, undefined],
      [3, 0],
    ]);
    const newer = new BTreeMap([
      [1, NaN],
      [3, -0],
      [4, undefined],
    ]);
    const kinds = (...trees) => Array.from(diff(...trees), ({ type, key }) => `${type} ${key}`);
    expect(kinds(older, newer)).toEqual(['removed 2', 'changed 3', 'added 4']);
    expect(kinds(newer, older)).toEqual(['added 2', 'changed 3', 'removed 4']);
    expect(kinds(older, older)).toEqual([]);
    expect(diff(older, newer, () => expect.unreachable())).toBeDefined();
    expect(kinds(new Set([[1], [2]]), new BTreeSet([[2], [3]]))).toEqual(['removed 1', 'added 3']);
    const compare = (a, b) => a[0] - b[0];
    const sets = ['old', 'new'].map((name) => new Set([[1, name]], { compare }));
    expect(kinds(...sets)).toEqual(['changed 1,new']);
  });

  it('refuses what it cannot compare', () => {
    const map = new BTreeMap([[1, 1]]);
    expect(() => diff(map, new Map())).toThrow(/sorted maps and sets .* not Map/);
    expect(() => diff(new SortedList(), map)).toThrow(/not SortedList/);
    expect(() => diff(map)).toThrow(/not undefined/);
    expect(() => diff(map, new BTreeSet())).toThrow(/two maps or two sets/);
    expect(() => diff(map, new RedBlackTreeMap(null, { compare: reverseOrder() }))).toThrow(
      /one order/,
    );
    expect(() => diff(map, map, 'deep')).toThrow(/valuesEqual of diff must be a function/);
    expect(() => diff(map, new BTreeMap([['a', 1]]))).toThrow(/different kinds/);
  });
});
