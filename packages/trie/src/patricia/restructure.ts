/*
 * Changes to many entries at once. Each rebuilds the branches that it touches from the bottom up
 * with `rebuild`, which restores every invariant of one branch. Nothing here reads a key.
 */
import type { Branch, Edge, TrieNode } from './branch.js';
import { Entry } from './entry.js';
import { entryAt, firstEntry, lastEntry, parentOf } from './navigation.js';

/** A branch without children, of the same class as its parent. `rebuild` may reparent it. */
function branchUnder<K, V>(parent: Branch<K, V>, depth: number): Branch<K, V> {
  return new (parent.constructor as typeof Branch<K, V>)(depth, parent);
}

/**
 * Gives a branch these children. It drops removed entries and empty branches, and puts an only
 * child in the place of its branch.
 */
export function rebuild<K, V>(branch: Branch<K, V>, edges: Edge<K, V>[]): Branch<K, V> {
  const kept = edges.filter(([, child]) => child.parent !== null && child.size > 0);
  branch.size = 0;
  for (const edge of kept) {
    if (!edge[1].isEntry && edge[1].degree === 1) edge[1] = edge[1].childAt(0);
    edge[1].parent = branch;
    branch.size += edge[1].size;
  }
  branch.setEdges(kept);
  branch.forgetSummary();
  return branch;
}

/** Removes the entries of the ranks `[from, to)`, or only those of them that are flagged. */
export function prune<K, V>(
  root: Branch<K, V>,
  from: number,
  to: number,
  flags?: Uint8Array,
): void {
  // Parents come before their children in this list, which is then rebuilt backwards.
  const branches = [root];
  const starts = [0];
  for (let next = 0; next < branches.length; next++) {
    const branch = branches[next];
    for (let position = 0, rank = starts[next]; position < branch.degree && rank < to; position++) {
      const child = branch.childAt(position);
      const start = rank;
      rank += child.size;
      if (rank <= from) continue;
      if (!child.isEntry) {
        branches.push(child);
        starts.push(start);
      } else if (flags === undefined || flags[start]) {
        child.release();
      }
    }
  }
  for (const branch of branches.reverse()) rebuild(branch, branch.edges());
}

/** Removes every entry. Each one is visited, so that its cursors know at once that it is gone. */
export function releaseAll<K, V>(root: Branch<K, V>): void {
  const pending = [root];
  for (let branch; (branch = pending.pop());) {
    for (let position = branch.degree - 1; position >= 0; position--) {
      const child = branch.childAt(position);
      if (child.isEntry) child.release();
      else pending.push(child);
    }
  }
  rebuild(root, []);
}

/** Copies a trie under an empty root. */
export function copy<K, V>(source: Branch<K, V>, target: Branch<K, V>): void {
  const pending = [source, target];
  while (pending.length > 0) {
    const twin = pending.pop()!;
    const branch = pending.pop()!;
    const edges = branch.edges();
    for (const edge of edges) {
      const child = edge[1];
      if (child.isEntry) edge[1] = new Entry(child.key, child.value, twin);
      else pending.push(child, (edge[1] = branchUnder(twin, child.depth)));
    }
    twin.setEdges(edges);
    twin.size = branch.size;
  }
}

/** Moves the entries from `rank` on under an empty root, by cutting each branch above that entry. */
export function cut<K, V>(root: Branch<K, V>, rank: number, target: Branch<K, V>): void {
  let node: TrieNode<K, V> = entryAt(root, rank);
  let upper: TrieNode<K, V> = node;
  for (let branch = parentOf(node); branch !== null; branch = parentOf((node = branch))) {
    const edges = branch.edges();
    const position = branch.positionOf(node);
    upper = rebuild(branch === root ? target : branchUnder(root, branch.depth), [
      [edges[position][0], upper],
      ...edges.slice(position + 1),
    ]);
    // The entry itself moves, while a branch keeps its lower half here.
    rebuild(branch, edges.slice(0, node.isEntry ? position : position + 1));
  }
}

/** The first index at which one trie's last key and a higher trie's first differ, and how. */
export interface Seam {
  readonly depth: number;
  readonly lowLabel: number;
  readonly highLabel: number;
}

/**
 * Divides an entry's ancestors at a depth. Gives the highest node that is deeper, and the spine: the
 * other ancestors, the root first.
 */
function spineOf<K, V>(entry: Entry<K, V>, depth: number): [TrieNode<K, V>, Branch<K, V>[]] {
  let below: TrieNode<K, V> = entry;
  const spine: Branch<K, V>[] = [];
  for (let branch = parentOf(entry); branch !== null; branch = parentOf(branch)) {
    if (branch.depth > depth) below = branch;
    else spine.push(branch);
  }
  return [below, spine.reverse()];
}

/** Takes the deepest branch off a spine if it has this depth, and gives its children. */
function takeEdges<K, V>(spine: Branch<K, V>[], depth: number): Edge<K, V>[] | undefined {
  return spine.at(-1)!.depth === depth ? spine.pop()!.edges() : undefined;
}

/**
 * The children of a root over two tries, neither empty. Above the seam, the right edge of `low`
 * and the left edge of `high` spell the same prefix, so their branches are merged depth by depth.
 */
export function merge<K, V>(low: Branch<K, V>, high: Branch<K, V>, seam: Seam): Edge<K, V>[] {
  let { depth } = seam;
  const [lowSubtree, lowSpine] = spineOf(lastEntry(low), depth);
  const [highSubtree, highSpine] = spineOf(firstEntry(high), depth);
  let edges: Edge<K, V>[] = [
    ...(takeEdges(lowSpine, depth) ?? [[seam.lowLabel, lowSubtree]]),
    ...(takeEdges(highSpine, depth) ?? [[seam.highLabel, highSubtree]]),
  ];
  while (depth > 0) {
    const merged = rebuild(branchUnder(low, depth), edges);
    depth = Math.max(lowSpine.at(-1)!.depth, highSpine.at(-1)!.depth);
    const before = takeEdges(lowSpine, depth) ?? [];
    const after = takeEdges(highSpine, depth) ?? [];
    const [label] = before.at(-1) ?? after[0];
    edges = [...before.slice(0, -1), [label, merged], ...after.slice(1)];
  }
  return edges;
}
