import * as tree from '@pbds/tree';
import { runWithRoom } from '../src/counted/build.js';
import { NOBODY } from '../src/counted/owner.js';
import {
  checkBinaryTree,
  checkBTree,
  checkRedBlackTree,
  checkSortedArray,
  treeOf,
} from './invariants.js';

export const structures = [
  { name: 'BTree', check: checkBTree },
  { name: 'RedBlackTree', check: checkRedBlackTree },
  { name: 'SplayTree', check: checkBinaryTree },
  { name: 'SortedArray', check: checkSortedArray },
].map((each) => ({ ...each, Map: tree[`${each.name}Map`], Set: tree[`${each.name}Set`] }));

/** Widths at which nodes split and merge all the time. */
export const TINY_WIDTHS = { min: 2, leaf: 6, branch: 5, wide: 12, wideFrom: 150 };

/** Builds a container's tree again, at those widths. */
function rebuildNarrow(container) {
  const counted = treeOf(container);
  const runs = [];
  const gather = (node) => {
    if (node.height > 0) return node.items.forEach(gather);
    const source = { createLeaf: () => node.slice(NOBODY, 0, 0) };
    for (const index of upTo(node.width)) runWithRoom(runs, source).pushFrom(node, index);
  };
  gather(counted.root);
  counted.clear();
  counted.widths = TINY_WIDTHS;
  counted.build(runs);
  return container;
}

/** `checkBTree`, which also narrows a tree that the library has made, such as a union. */
export function checkNarrowBTree(container) {
  checkBTree(container);
  if (treeOf(container).widths !== TINY_WIDTHS) rebuildNarrow(container);
}

/** The same class, whose instances have those widths. Clones and parts inherit them. */
export const narrow = (Class) =>
  new Proxy(Class, { construct: (...call) => rebuildNarrow(Reflect.construct(...call)) });

/** Setups of the conformance suite for a domain of keys. */
export const reversed = (keys) => ({
  keys: { ...keys, compare: (a, b) => keys.compare(b, a) },
  options: () => ({ compare: tree.reverseOrder() }),
});
export const compared = (keys) => ({
  keys,
  options: (guard) => ({ compare: guard(keys.compare) }),
});

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

export const upTo = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);

/** Each kind of key and order that has codes, and one that has none. Keys rise with their ids. */
export const keyKinds = [
  ['numbers', (id) => id / 4 - 20],
  ['skewed numbers', (id) => 1.5 ** (id - 200)],
  ['descending numbers', (id) => 100 - id, tree.reverseOrder()],
  ['strings with a long shared prefix', (id) => `${id >> 6} the same start ${1000 + id}`],
  ['descending strings', (id) => String(9999 - id), tree.reverseOrder()],
  ['dates', (id) => new Date(id * 1000)],
  ['bigints beyond 2^53', (id) => 2n ** 58n + BigInt(id * 7)],
  ['tuples', (id) => [id >> 4, `${10 + (id & 15)}`]],
  ['descending tuples', (id) => [-(id >> 2), -id], tree.reverseOrder()],
  [
    'records under sortKey',
    (id) => ({ due: id < 20 ? null : id >> 3, id }),
    tree.sortKey([(row) => row.due, tree.nullsFirst()], (row) => row.id),
  ],
  ['records under a comparator', (id) => ({ id }), (a, b) => a.id - b.id],
].map(([name, keyOf, compare]) => ({ name, keyOf, compare }));
