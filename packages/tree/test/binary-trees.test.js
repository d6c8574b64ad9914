/* What red-black and splay trees do by code of their own. */
import { freezeDeeply } from '@pbds/conformance/freeze';
import { RedBlackTreeSet, sortKey, SplayTreeMap, sumOf } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkBinaryTree } from './invariants.js';
import { randomSource, structures, upTo } from './structures.js';

const binaryTrees = structures.filter(({ name }) => /RedBlack|Splay/.test(name));

describe.each(binaryTrees)('$name', ({ Map, Set, check }) => {
  describe.each([false, true])('a loop that deletes, edits and adds (reverse: %s)', (reverse) => {
    const compare = sortKey((job) => job.due);

    it.each([
      ['later', (due) => due + 1000],
      ['earlier', (due) => due - 1000],
      ['into no key', () => undefined],
    ])('goes on from where a record stood that is edited %s', (_, edit) => {
      for (const every of [1, 3]) {
        const jobs = new Set(
          upTo(40).map((due) => ({ due })),
          { compare },
        );
        const seen = [];
        for (const job of jobs.keys({ gte: { due: 0 }, lt: { due: 40 }, reverse })) {
          if (seen.push(job.due) % every > 0) continue;
          jobs.delete(job);
          job.due = edit(job.due);
          if (job.due !== undefined) jobs.add(job);
        }
        expect(seen).toEqual(reverse ? upTo(40).reverse() : upTo(40));
        check(jobs);
      }
    });
  });

  it('finds or inserts as a Map would, in one search', () => {
    const random = randomSource(4);
    let calls = 0;
    const map = new Map([[-1, 0]], {
      compare: (a, b) => (calls++, a - b),
      summary: sumOf((count) => count),
    });
    const model = new globalThis.Map(map);
    for (let step = 1; step <= 500; step++) {
      const key = random(200);
      const height = checkBinaryTree(map);
      calls = 0;
      const cursor = map.findOrInsert(key, 0);
      expect(calls).toBeLessThanOrEqual(height);
      expect([cursor.key, cursor.value++]).toEqual([key, model.get(key) ?? 0]);
      model.set(key, cursor.value);
      expect(map.summarize()).toBe(step);
    }
    check(map);
    expect([...map]).toEqual([...model].sort(([a], [b]) => a - b));
    expect(() => new Set([1]).findOrInsert('a')).toThrow(/different kinds/);
    expect(new Set().findOrInsert(-0).key).toBe(0);
  });
});

describe('a splay tree that was filled in order', () => {
  const SIZE = 2000;
  let calls = 0;
  const extent = {
    identity: { least: Infinity, most: -Infinity },
    of: (value) => (calls++, { least: value, most: value }),
    combine: (a, b) => ({ least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) }),
  };
  const holding =
    (value) =>
    ({ least, most }) => (calls++, least <= value && value <= most);

  function chain(keys, options = { summary: extent }) {
    const map = new SplayTreeMap(null, options);
    for (const key of keys) map.set(key, key);
    return map;
  }

  function depthOf(map, key) {
    let depth = 0;
    for (let node = map.root(); node.key !== key; depth++)
      node = key < node.key ? node.left : node.right;
    return depth;
  }

  it.each([0, 900, SIZE - 3])('lifts both ends of a summarized range from %i', (least) => {
    for (const keys of [upTo(SIZE), upTo(SIZE).reverse()]) {
      const map = chain(keys);
      const most = least + 2;
      expect(map.summarize({ offset: least, limit: 3 })).toEqual({ least, most });
      expect(Math.max(depthOf(map, least), depthOf(map, most))).toBeLessThanOrEqual(2);
      checkBinaryTree(map);
    }
  });

  it.each([
    ['seek', (map) => map.seek(holding(1000)).key, 1000],
    ['a seek that fails', (map) => map.seek(holding(-1)), undefined],
    ['search', (map) => [...map.search(holding(1000))].length, 1],
    ['a search that meets a dead end', (map) => [...map.search(holding(1000.5))].length, 0],
  ])('pays for its depth in %s', (_, query, expected) => {
    for (const keys of [upTo(SIZE), upTo(SIZE).reverse()]) {
      const map = chain(keys);
      calls = 0;
      for (let round = 0; round < 200; round++) expect(query(map)).toBe(expected);
      expect(calls).toBeLessThan(8 * SIZE + 200 * 40);
      checkBinaryTree(map);
    }
  });

  it('lets a test search the tree that it is testing', () => {
    const map = chain(upTo(50));
    const found = map.search(({ most }) => most >= map.seek(holding(47)).key);
    expect([...found].map(([key]) => key)).toEqual([47, 48, 49]);
  });

  it('answers without splaying while it is deeply frozen', () => {
    const map = freezeDeeply(chain(upTo(100)));
    expect([map.summarize({ limit: 3 }).most, map.seek(holding(7)).key]).toEqual([2, 7]);
    expect([...map.search(holding(9))]).toEqual([[9, 9]]);
    expect(freezeDeeply(chain(upTo(100), {})).get(5)).toBe(5);
    expect(() => chain([-1], map.policies).join(map)).toThrow(/deeply frozen/);
  });
});

it('merges two sets whatever Object.prototype has gained', () => {
  const [a, b] = [0, 2].map((from) => new RedBlackTreeSet(upTo(4, from)));
  let union;
  Object.prototype.limit = 1;
  try {
    union = a.union(b);
  } finally {
    delete Object.prototype.limit;
  }
  expect([...union]).toEqual(upTo(6));
});
