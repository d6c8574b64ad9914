import { concat, lengthOf, slice, type Run } from '../shared/runs/run.js';
import { fitSkip } from '../shared/runs/skip.js';
import { MAX_WIDTH, MIN_WIDTH } from '../shared/runs/widths.js';
import { branchOver, widthFor } from './balance.js';
import type { BTreeEngine } from './engine.js';
import { BTreeNode } from './node.js';

/** The root of a tree of these runs, which are all full but the last, built from the leaves up. O(n). */
export function buildNodes<K>(
  tree: BTreeEngine<K, unknown, unknown>,
  runs: Run<K>[],
): BTreeNode<K> {
  const width = widthFor(tree, (runs.length - 1) * MAX_WIDTH);
  let level: BTreeNode<K>[] = [];
  /** Cuts `length` items into the fewest parts that fit a node, all of about one width. */
  const spread = (length: number, take: (from: number, to: number) => BTreeNode<K>): void => {
    const parts = Math.ceil(length / width);
    const edge = (part: number): number => Math.floor((part * length) / parts);
    for (let part = 0; part < parts; part++) level.push(take(edge(part), edge(part + 1)));
  };

  if (runs.length > 1 && lengthOf(runs[runs.length - 1]) < MIN_WIDTH) {
    runs.push(concat(...(runs.splice(-2) as [Run<K>, Run<K>])));
  }
  for (const run of runs) {
    spread(lengthOf(run), (from, to) => new BTreeNode(slice(run, from, to), 0, tree.owner));
  }
  for (const leaf of level) fitSkip(tree, leaf);
  while (level.length > 1) {
    const children = level;
    level = [];
    spread(children.length, (from, to) => branchOver(tree, children.slice(from, to)));
  }
  return level[0];
}
