import * as tree from '@pbds/tree';
import { checkBinaryTree, checkBTree, checkRedBlackTree, checkSortedArray } from './invariants.js';

export const structures = [
  { name: 'BTree', check: checkBTree },
  { name: 'RedBlackTree', check: checkRedBlackTree },
  { name: 'SplayTree', check: checkBinaryTree },
  { name: 'SortedArray', check: checkSortedArray },
].map((each) => ({ ...each, Map: tree[`${each.name}Map`], Set: tree[`${each.name}Set`] }));

/** A factory of B-trees with narrow nodes, as are all the trees that derive from them. */
export function narrow(Class, width, largeFrom = 400) {
  const create = (items, options) => {
    const container = new Class(null, options);
    Object.assign(container.engine, { width, largeFrom });
    if (items != null) container.engine.load(new Class(items, options));
    return Object.defineProperty(container, 'derive', { value: (more) => create(more, options) });
  };
  return create;
}

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

export const upTo = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);
