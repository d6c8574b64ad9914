import { BTreeMap, BTreeSet, RedBlackTreeSet, SplayTreeSet, sumOf } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkBinaryTree, checkBTree, checkRedBlackTree } from './invariants.js';
import { narrow, randomSource, structures, upTo } from './structures.js';

const summary = sumOf((key) => key);
const sum = (keys) => keys.reduce((total, key) => total + key, 0);

describe.each([
  ['B-tree of width 5', narrow(BTreeSet, 5), checkBTree],
  ['red-black tree', (keys, options) => new RedBlackTreeSet(keys, options), checkRedBlackTree],
  ['splay tree', (keys, options) => new SplayTreeSet(keys, options), checkBinaryTree],
])('%s', (_, create, check) => {
  const expectKeys = (set, keys) => {
    check(set);
    expect(`${[...set]} ${set.summarize()}`).toBe(`${keys} ${sum(keys)}`);
  };
  const shuffled = (keys, random) => {
    const set = create(null, { summary });
    for (const rest = [...keys]; rest.length > 0;) set.add(rest.splice(random(rest.length), 1)[0]);
    set.summarize();
    return set;
  };

  it('splits at every position, at the sizes where the height changes', () => {
    const random = randomSource(1);
    for (const size of [1, 2, 5, 6, 7, 15, 16, 25, 26, 64, 126]) {
      const keys = upTo(size);
      for (let last = -1; last < size; last++) {
        const lower = last % 2 ? shuffled(keys, random) : create(keys, { summary });
        const upper = lower.split(last);
        expectKeys(lower, keys.slice(0, last + 1));
        expectKeys(upper, keys.slice(last + 1));
      }
    }
  });

  it('joins trees of any two heights, from either side', () => {
    const random = randomSource(2);
    const sizes = [1, 2, 3, 5, 6, 11, 25, 26, 125, 400];
    for (const below of sizes) {
      for (const above of sizes) {
        for (const flip of [false, true]) {
          const pair = [shuffled(upTo(below), random), create(upTo(above, below), { summary })];
          const [receiver, other] = flip ? pair.reverse() : pair;
          expectKeys(receiver.join(other), upTo(below + above));
          expectKeys(other, []);
        }
      }
    }
  });

  it('stays in shape while it is emptied in random order', () => {
    const random = randomSource(3);
    const keys = upTo(500);
    const set = shuffled(keys, random);
    while (keys.length > 0) {
      set.delete(keys.splice(random(keys.length), 1)[0]);
      expectKeys(set, keys);
    }
  });
});

describe('a B-tree of full width', () => {
  it('grows a level at the powers of its width', () => {
    const heights = [64, 65, 4096, 4097].map((size) => checkBTree(new BTreeSet(upTo(size))));
    expect(heights).toEqual([1, 2, 2, 3]);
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

describe('a large B-tree of numbers', () => {
  it.each([
    ['even', (index) => index * 3],
    ['exponential', (index) => 1.5 ** (index - 750)],
    ['clustered', (index) => (index >> 5) * 1e12 + (index & 31)],
    ['unbounded', (index) => (index === 0 ? -Infinity : index === 1499 ? Infinity : index)],
    ['overflowing', (index) => (index - 750) * 2e305],
  ])('finds %s keys, whatever it guesses', (_, keyOf) => {
    const random = randomSource(9);
    for (const width of [5, 9]) {
      const set = narrow(BTreeSet, width)(upTo(1500).map(keyOf));
      const present = upTo(1500).map(() => true);
      expect(set.engine.guesses).toBe(true);
      for (let step = 0; step < 1500; step++) {
        const index = random(1500);
        expect(set.has(keyOf(index))).toBe(present[index]);
        expect(set.rank(keyOf(index))).toBe(present.slice(0, index).filter(Boolean).length);
        expect(present[index] ? set.delete(keyOf(index)) : set.insert(keyOf(index))).toBe(true);
        present[index] = !present[index];
        if (step % 50 === 0) checkBTree(set.join(set.split(keyOf(index))));
      }
    }
  });

  it('gives up a bad guess in a wide node', () => {
    const keys = upTo(70_000).map((index) => (index >> 7) * 1e9 + 1.1 ** (index & 127));
    const map = new BTreeMap(keys.map((key, index) => [key, index]));
    expect(keys.every((key, index) => map.get(key) === index && !map.has(key + 0.01))).toBe(true);
    expect([map.rank(-1), map.rank(1e300)]).toEqual([0, 70_000]);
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
