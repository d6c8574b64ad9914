import { BTreeSet as WideBTreeSet, RedBlackTreeSet, SplayTreeSet, sumOf } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkBinaryTree, checkBTree, checkRedBlackTree } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const BTreeSet = narrow(WideBTreeSet);

const summary = sumOf((key) => key);
const sum = (keys) => keys.reduce((total, key) => total + key, 0);

describe.each([
  ['narrow B-tree', (keys, options) => new BTreeSet(keys, options), checkBTree],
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
    for (const size of [1, 2, 5, 6, 7, 15, 16, 36, 37, 64, 126]) {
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
    const sizes = [1, 2, 3, 5, 6, 7, 11, 36, 37, 125, 400];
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
