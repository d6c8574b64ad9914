/*
 * The tail of a leaf of ascending numbers.
 *
 * Shifting half of a wide leaf for each insert would take most of its time. So a large tree puts
 * new entries in a short sorted run at the end of the leaf's arrays, and merges that run in later:
 * when it is full, or before anything that needs positions. Only `get`, `has` and `set` see tails.
 * Merging moves no entry under a valid cursor, since the insert that began the tail ended them all.
 */
import type { BTreeNode } from './node.js';

/** Two cache lines of keys, which every insert and every miss has to scan. */
export const LONGEST_TAIL = 16;

/** The index of `key` in the tail, or the complement of the index at which it belongs there. */
export function searchTail({ keys, tail }: BTreeNode<number>, key: number): number {
  let index = keys.length - tail;
  while (index < keys.length && keys[index] < key) index++;
  return index < keys.length && keys[index] === key ? index : ~index;
}

/** The greatest key before the tail, which is greater than any in it. */
export function lastMergedKey({ keys, tail }: BTreeNode<number>): number {
  return keys[keys.length - tail - 1];
}

/** Merges the tail into the rest, from the back. */
export function mergeTail(leaf: BTreeNode<number>): void {
  const { keys, items } = leaf;
  const isMap = items !== keys;
  let unmoved = keys.length - leaf.tail;
  const tailKeys = keys.slice(unmoved);
  const tailItems = isMap ? items.slice(unmoved) : items;
  for (let waiting = leaf.tail; waiting > 0; waiting--) {
    const key = tailKeys[waiting - 1];
    while (unmoved > 0 && keys[unmoved - 1] > key) {
      unmoved--;
      keys[unmoved + waiting] = keys[unmoved];
      if (isMap) items[unmoved + waiting] = items[unmoved];
    }
    keys[unmoved + waiting - 1] = key;
    if (isMap) items[unmoved + waiting - 1] = tailItems[waiting - 1];
  }
  leaf.tail = 0;
}
