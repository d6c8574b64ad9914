/* Bulk loading: entries are gathered in runs, and the tree is built over them from the leaves up. */
import { branchOver } from './balance.js';
import type { AnyNode } from './node.js';
import type { CountedTree } from './tree.js';

/** The width of a run. One large array would cost a page fault for every few hundred entries. */
export const RUN_WIDTH = 256;

/** The last of `runs`, which is a new one if that was full. */
export function runWithRoom<N extends AnyNode>(runs: N[], source: { createLeaf(): N }): N {
  if (runs.length === 0 || runs[runs.length - 1].width === RUN_WIDTH)
    runs.push(source.createLeaf());
  return runs[runs.length - 1];
}

/** Cuts `length` items into the fewest parts of at most `width`, all of about one size. */
function cutEvenly(length: number, width: number, take: (from: number, to: number) => void): void {
  const parts = Math.ceil(length / width);
  const edge = (part: number): number => Math.floor((part * length) / parts);
  for (let part = 0; part < parts; part++) take(edge(part), edge(part + 1));
}

/** The root of a tree of the entries in `runs`, which are leaves that are all full but the last. */
export function buildOver<N extends AnyNode>(tree: CountedTree<N>, runs: N[]): N {
  const size = (runs.length - 1) * RUN_WIDTH;
  if (runs.length > 1 && runs[runs.length - 1].width < tree.widths.min) {
    const last = runs.pop()!;
    runs[runs.length - 1].append(last);
  }
  let level: N[] = [];
  for (const run of runs) {
    cutEvenly(run.width, tree.maxWidth(0, size), (from, to) => {
      level.push(run.slice(tree.claim(), from, to));
    });
  }
  while (level.length > 1) {
    const children = level;
    level = [];
    cutEvenly(children.length, tree.maxWidth(1, size), (from, to) => {
      level.push(branchOver(tree, children.slice(from, to)));
    });
  }
  return level[0];
}
