/* What clones share, counted in nodes, and what is let go of. */
import { freezeDeeply } from '@pbds/conformance/freeze';
import { countSurvivors } from '@pbds/conformance/survivors';
import {
  BTreeMap,
  BTreeSet,
  diff,
  RangeMap,
  SortedList,
  sumOf,
  TreeList,
  TreeMultiset,
} from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkCountedTree, nodesOf, treeOf } from './invariants.js';
import { randomSource, upTo } from './structures.js';

const ids = upTo(100_000);
const pairs = ids.map((id) => [id, id]);
const summary = sumOf((value) => value);

describe.each([
  ['BTreeMap', () => new BTreeMap(pairs)],
  ['BTreeSet', () => new BTreeSet(ids)],
  ['SortedList', () => new SortedList(ids)],
  ['TreeMultiset', () => new TreeMultiset([...ids, 5, 5])],
  ['RangeMap', () => new RangeMap(ids.map((id) => [id, id + 1, id]))],
  ['TreeList', () => new TreeList(ids)],
])('deleteIf on a clone of a %s', (_, create) => {
  const original = create();
  const before = nodesOf(original).size;

  it('copies one path for one entry', () => {
    const copy = original.clone();
    expect(copy.deleteIf((id) => id === 54_321)).toBe(1);
    expect(nodesOf(original, copy).size - before).toBeLessThanOrEqual(2 * checkCountedTree(copy));
  });

  it('copies only the part in which it removes many', () => {
    const copy = original.clone();
    expect(copy.deleteIf((id) => id > 90_000 && id % 2 === 1)).toBe(5000);
    checkCountedTree(copy);
    expect(nodesOf(original, copy).size - before).toBeLessThan(before / 8);
    expect(original.size - copy.size).toBe(5000);
  });
});

it('copies nothing for a write that changes nothing', () => {
  const few = ids.slice(0, 1000);
  for (const [original, write] of [
    [new BTreeMap(few.map((id) => [id, id])), (map) => map.set(5, 5).insert(6, 0)],
    [new BTreeMap(few.map((id) => [id, id])), (map) => map.getOrInsert(5, map.findOrInsert(6, 0))],
    [new BTreeSet(few), (set) => set.add(5).delete(5.5)],
    [new BTreeSet(few), (set) => set.deleteRange({ gt: 5, lt: 6 }) + set.deleteIf(() => false)],
    [new BTreeSet(few), (set) => set.join(set.split(5000))],
    [new SortedList(few), (list) => list.delete(5.5)],
    [new TreeMultiset(few), (bag) => bag.add(5, 0).delete(5.5)],
    [new RangeMap(few.map((id) => [2 * id, 2 * id + 1, id])), (map) => map.set(10, 11, 5)],
    [new RangeMap(few.map((id) => [2 * id, 2 * id + 1, id])), (map) => map.delete(11, 12)],
    [new TreeList(few), (list) => list.set(5, 5).insertAll(7, new TreeList()).splice(9, 0)],
  ]) {
    const copy = original.clone();
    write(copy);
    expect(nodesOf(original, copy).size, String(write)).toBe(nodesOf(original).size);
  }
});

it('summarizes a deeply frozen snapshot, its clones and the tree that it came from', () => {
  const live = new BTreeMap(pairs.slice(0, 1000), { summary });
  const snapshot = freezeDeeply(live.clone());
  live.set(0, 500);
  expect(live.summarize()).toBe(500_000);
  expect(snapshot.clone().set(999, 0).summarize({ gte: 990 })).toBe(8946);
  expect([snapshot.summarize(), snapshot.root().summary]).toEqual([499_500, 499_500]);
  expect(snapshot.seek((total) => total > 9).key).toBe(4);
});

it.each(
  Object.entries({
    'a finished iterator': (map) => ((values) => ([...values], values))(map.values()),
    'an iterator over nothing': (map) => ((values) => ([...values], values))(map.keys({ lt: 0 })),
    'a finished diff': (map) => ((all) => ([...all], all))(diff(map, map.clone().set(7, 0))),
    'a stale view': (map) => [map.root(), map.root().children[0]],
  }),
)('is not kept alive by %s after clone and clear', async (_, hold) => {
  const map = new BTreeMap(upTo(5000).map((id) => [id, { id }]));
  const held = hold(map);
  const watched = [treeOf(map).root, map.get(2500), map.get(4999)].map((it) => new WeakRef(it));
  map.clone();
  map.clear();
  expect(await countSurvivors(watched)).toBe(0);
  expect(held).toBeDefined();
});

it.each([
  ['sorted input', (options) => new BTreeSet(upTo(250_000), options)],
  [
    'scattered inserts',
    (options) =>
      upTo(250_000).reduce(
        (set, id) => set.add((id * 7919) % 250_000),
        new BTreeSet(null, options),
      ),
  ],
])('combines at most 100 parts for an average range of 250,000 keys from %s', (_, create) => {
  let calls = 0;
  const set = create({ summary: { ...summary, combine: (a, b) => (calls++, a + b) } });
  set.summarize();
  calls = 0;
  const random = randomSource(1);
  for (let query = 0; query < 200; query++) {
    const [gte, lt] = [random(250_000), random(250_000)].sort((a, b) => a - b);
    expect(set.summarize({ gte, lt })).toBe(((lt - gte) * (gte + lt - 1)) / 2);
  }
  expect(calls / 200).toBeLessThanOrEqual(100);
});
