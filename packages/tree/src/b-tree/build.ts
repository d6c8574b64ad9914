import { appendFrom, lengthOf, slice, type Run } from '../shared/runs/run.js';
import { branchOver } from './balance.js';
import type { BTreeEngine } from './engine.js';
import { BTreeNode } from './node.js';
import { MAX_WIDTH } from './widths.js';

/** Cuts `length` items into the fewest parts that fit a node, all of about one width. */
function spread<T>(length: number, cut: (from: number, to: number) => T): T[] {
  const count = Math.ceil(length / MAX_WIDTH);
  const edge = (part: number): number => Math.floor((part * length) / count);
  const parts: T[] = [];
  for (let part = 0; part < count; part++) parts.push(cut(edge(part), edge(part + 1)));
  return parts;
}

/** The root of a tree of a sorted run that is not empty, built from the leaves up. O(n). */
export function buildNodes<K>(tree: BTreeEngine<K, unknown, unknown>, run: Run<K>): BTreeNode<K> {
  let level = spread(lengthOf(run), (from, to) => new BTreeNode(slice(run, from, to), 0, tree.owner));
  while (level.length > 1) {
    const children = level;
    level = spread(children.length, (from, to) => branchOver(tree, children.slice(from, to)));
  }
  return level[0];
}

/** Appends the entries of a subtree to a run. The recursion is as deep as the tree is high. */
export function flatten<K>(node: BTreeNode<K>, run: Run<K>): Run<K> {
  for (let index = 0, { width } = node; index < width; index++) {
    if (node.height > 0) flatten(node.child(index), run);
    else appendFrom(run, node, index);
  }
  return run;
}
