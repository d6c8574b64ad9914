/*
 * Descents to the leaf where a key belongs. Each leaves in the leaf's `slot` the key's index, or the
 * complement (`~`) of the index at which it belongs, and in each branch's the child that it took.
 */
import type { Comparator } from '@pbds/core-policies';
import type { Kernel } from '../kernels/kernel.js';
import { countBelow, nearestIndex } from '../kernels/numbers.js';
import type { BTreeNode } from './node.js';
import { lastMergedKey, searchTail } from './tail.js';

export function descend<K>(
  node: BTreeNode<K>,
  key: K,
  kernel: Kernel<K>,
  compare: Comparator<K>,
): BTreeNode<K> {
  for (let known = 0; ; node = node.child(node.slot)) {
    const found = kernel.search(node, key, compare, known);
    if (node.counts === null) {
      node.slot = found;
      return node;
    }
    const index = found < 0 ? ~found : found;
    const width = node.items.length;
    // What lies between two of the branch's keys has their prefix.
    if (index > 0 && index < width) known = node.prefix.length;
    node.slot = index < width ? index : width - 1;
  }
}

/** For ascending numbers, in a tree that is not empty and fits in the cache. */
export function descendByBisection(node: BTreeNode<number>, key: number): BTreeNode<number> {
  for (; node.counts !== null; node = node.child(node.slot))
    node.slot = nearestIndex(node.keys, key);
  const { keys } = node.settle();
  const index = nearestIndex(keys, key);
  const nearest = keys[index];
  node.slot = nearest === key ? index : ~(index + +(nearest < key));
  return node;
}

/** The value of a key in such a tree. A read leaves no slots, and is a fifth faster for it. */
export function valueByBisection(node: BTreeNode<number>, key: number): unknown {
  for (;;) {
    const { keys } = node.settle();
    const index = nearestIndex(keys, key);
    if (node.counts === null) return keys[index] === key ? node.items[index] : undefined;
    node = node.child(index);
  }
}

/** How far to walk from a guess before giving it up for a search, which bounds skewed keys' cost. */
const LONGEST_WALK = 16;

/** Comparing any item with a constant symbol takes one instruction, and with a node a call. */
const NO_ITEM = Symbol();

/**
 * For ascending numbers, in a tree that is not empty. A branch's keys bound each child's, so
 * interpolation guesses the index, and most nodes cost one cache line of keys. The leaf's tail is
 * left for the caller to search.
 */
export function descendByGuess(
  node: BTreeNode<number>,
  key: number,
  mayWrite: boolean,
): BTreeNode<number> {
  let low = node.keys[0];
  let high = lastMergedKey(node);
  for (;;) {
    const { keys, items } = node;
    const last = items.length - node.tail - 1;
    // NaN, from infinite or equal bounds, becomes 0.
    let index = (((key - low) / (high - low)) * (last + 1)) | 0;
    index = index < 0 ? 0 : index > last ? last : index;
    let steps = LONGEST_WALK;
    // Never true. The reads start the cache misses of the item, and of the tail, beside that of the key.
    if (items[index] === NO_ITEM) steps = 1;
    if (mayWrite === true && (items[last] === NO_ITEM || keys[last] < low)) steps = 1;
    if (keys[index] < key) {
      do index++;
      while (index <= last && keys[index] < key && --steps > 0);
    } else {
      while (index > 0 && keys[index - 1] >= key && --steps > 0) index--;
    }
    if (steps === 0) index = countBelow(keys, key, last + 1);

    if (node.counts === null) {
      node.slot = index <= last && keys[index] === key ? index : ~index;
      return node;
    }
    if (index > last) index = last;
    if (index > 0) low = keys[index - 1];
    high = keys[index];
    node.slot = index;
    node = items[index] as BTreeNode<number>;
  }
}

/** The value of a key in such a tree, which may be in a tail. */
export function valueByGuess(root: BTreeNode<number>, key: number): unknown {
  const leaf = descendByGuess(root, key, false);
  const slot = leaf.slot < 0 ? searchTail(leaf, key) : leaf.slot;
  return slot < 0 ? undefined : leaf.items[slot];
}
