import { BTreeMap, BTreeSet, SplayTreeSet, sumOf } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkBinaryTree, checkBTree, checkOwnership, treeOf } from './invariants.js';
import { randomSource, structures, upTo } from './structures.js';

const NARROW_WIDTH = treeOf(new BTreeSet()).widths.leaf;
const summary = sumOf((key) => key);

describe('a B-tree of full width', () => {
  it('grows a level at the powers of its width', () => {
    const sizes = [NARROW_WIDTH, NARROW_WIDTH + 1, NARROW_WIDTH ** 2, NARROW_WIDTH ** 2 + 1];
    const heights = sizes.map((size) => checkBTree(new BTreeSet(upTo(size))));
    expect(heights).toEqual([1, 2, 2, 3]);
  });

  it('widens its nodes once it is large, and keeps its shape on the way back', () => {
    const set = new BTreeSet();
    for (let key = 0; key < 120_000; key++) set.add((key * 7919) % 120_000);
    expect(checkBTree(set)).toBe(3);
    expect(checkOwnership([set])).toBeLessThan(120_000 / NARROW_WIDTH);
    const upper = set.split(999);
    for (let key = 0; key < 900; key++) set.delete(key);
    expect([checkBTree(set) > 0, ...set]).toEqual([true, ...upTo(100, 900)]);
    expect(checkBTree(upper.join(set))).toBe(3);
  });

  it('keeps ranks through splits and joins of three levels', () => {
    const random = randomSource(4);
    const map = new BTreeMap(upTo(30_000).map((key) => [(key * 7919) % 30_000, key]));
    for (let round = 0; round < 30; round++) {
      const last = random(30_000);
      const upper = map.split(last);
      expect([map.size, upper.rank(29_999)]).toEqual([last + 1, Math.max(0, 29_998 - last)]);
      checkBTree(upper);
      checkBTree(map.join(upper));
    }
  });
});

describe('a B-tree of numbers', () => {
  it.each([
    ['even', (index) => index * 3],
    ['exponential', (index) => 1.5 ** (index - 750)],
    ['clustered', (index) => (index >> 5) * 1e12 + (index & 31)],
    ['unbounded', (index) => (index === 0 ? -Infinity : index === 1499 ? Infinity : index)],
    ['overflowing', (index) => (index - 750) * 2e305],
  ])('finds %s keys', (_, keyOf) => {
    const random = randomSource(9);
    const set = new BTreeSet(upTo(1500).map(keyOf));
    const present = upTo(1500).map(() => true);
    for (let step = 0; step < 1500; step++) {
      const index = random(1500);
      expect(set.has(keyOf(index))).toBe(present[index]);
      expect(set.rank(keyOf(index))).toBe(present.slice(0, index).filter(Boolean).length);
      expect(present[index] ? set.delete(keyOf(index)) : set.insert(keyOf(index))).toBe(true);
      present[index] = !present[index];
      if (step % 50 === 0) checkBTree(set.join(set.split(keyOf(index))));
    }
  });
});

describe('a splay tree', () => {
  const chain = (options) => {
    const set = new SplayTreeSet(null, options);
    for (let key = 0; key < 2000; key++) set.add(key);
    return set;
  };

  it.each(
    Object.entries({
      has: (set) => set.has(0),
      'a miss': (set) => set.has(-1),
      'a present add': (set) => set.add(0),
      'a missed delete': (set) => set.delete(-1),
      find: (set) => set.find(0),
      first: (set) => set.first(),
      at: (set) => set.at(1),
      rank: (set) => set.rank(0),
      floor: (set) => set.floor(-1),
      ceiling: (set) => set.ceiling(0),
      lower: (set) => set.lower(1),
      higher: (set) => set.higher(0),
      count: (set) => set.count({ lt: 1 }),
      keys: (set) => set.keys().next(),
      summarize: (set) => set.summarize({ gt: 0 }),
      seek: (set) => set.seek((total) => total > 0),
      search: (set) => set.search(() => true).next(),
    }),
  )('halves a long path on %s', (_, query) => {
    const set = chain({ summary });
    expect(checkBinaryTree(set)).toBe(2000);
    query(set);
    expect(checkBinaryTree(set)).toBeLessThan(1010);
  });

  it('splays when an iterator has far to go for its next key', () => {
    const set = chain();
    set.join(new SplayTreeSet([-1]));
    const keys = set.keys();
    expect(checkBinaryTree(set)).toBeGreaterThan(900);
    keys.next();
    keys.next();
    expect([...keys].length).toBe(1999);
    expect(checkBinaryTree(set)).toBeLessThan(600);
  });

  it('answers a search whose test looks keys up', () => {
    const set = chain({ summary });
    const found = set.search((total) => set.has(total % 2000) && total >= 1995);
    expect([...found]).toEqual(upTo(5, 1995));
  });
});

describe.each(structures)('$name', ({ Set, check }) => {
  it('takes sorted input with a comparison a key', () => {
    let calls = 0;
    const set = new Set(upTo(5000), { compare: (a, b) => (calls++, a - b) });
    check(set);
    expect(set.size).toBe(5000);
    expect(calls).toBeLessThanOrEqual(2 * 5000);
  });

  it('takes a million sorted inserts, and then every kind of walk', () => {
    const set = new Set(null, { summary });
    for (let key = 0; key < 1_000_000; key++) set.add(key);
    expect(set.summarize()).toBe(499_999_500_000);
    expect(set.seek((total) => total > 5).key).toBe(3);
    expect(set.deleteRange({ gte: 10, lt: 900_000 })).toBe(899_990);
    expect(set.deleteIf((key) => key > 2)).toBe(100_007);
    expect(set.toJSON()).toEqual([0, 1, 2]);
  });

  it('survives a comparator that answers at random', () => {
    const random = randomSource(5);
    const set = new Set(upTo(300), { compare: () => random(21) - 10 });
    let size = set.size;
    for (let key = 0; key < 2000; key++) {
      size += Number(set.insert(key)) - Number(set.delete(key));
      size -= set.deleteRange({ gt: key, lt: key });
      set.floor(key);
    }
    expect([set.size, [...set].length]).toEqual([size, size]);
    check(set);
  });
});
