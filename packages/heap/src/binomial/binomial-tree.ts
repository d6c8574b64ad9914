/*
 * A binomial tree of rank k is the record of a knockout tournament among 2^k values. Without any
 * one node it falls into k binomial trees, of ranks 0 to k - 1: the node's "rivals", which it would
 * meet in turn on its way to the final. Changing or replacing the node replays those k matches.
 * Values never move between nodes, so handles need no indirection.
 */
import { cut, link, type HeapNode } from '../shared/node.js';

export function parentOf<T>(node: HeapNode<T>): HeapNode<T> | null {
  while (node.previous !== null && node.previous.child !== node) node = node.previous;
  return node.previous;
}

/** Lists the roots of a node's rivals by rank, and gives the root of its tree. Changes nothing. */
export function findRivals<T>(node: HeapNode<T>, rivals: HeapNode<T>[]): HeapNode<T> {
  for (let child = node.child; child !== null; child = child.sibling) rivals[child.rank] = child;
  let { rank } = node;
  for (; node.previous !== null; node = node.previous) {
    if (node.previous.child === node) {
      // The parent, with only its smaller children, is the rival at the rank where this climb began.
      rivals[rank] = node.previous;
      rank = node.previous.rank;
    } else {
      rivals[node.previous.rank] = node.previous;
    }
  }
  return node;
}

/**
 * Takes a tree apart into the rivals of `node`, and that node alone. The rivals keep stale links to
 * their siblings, which becoming a child or a root overwrites.
 */
export function dismantle<T>(root: HeapNode<T>, node: HeapNode<T>, rivals: HeapNode<T>[]): void {
  while (root !== node) {
    const half = root.child!;
    cut(half);
    if (rivals[--root.rank] === root) root = half;
  }
  node.child = null;
  node.rank = 0;
}

/** Links a lone node with its rivals. Bit `r` of `upsets` says that the rival of rank `r` wins. */
export function assemble<T>(
  node: HeapNode<T>,
  rivals: HeapNode<T>[],
  rank: number,
  upsets: number,
): void {
  for (let round = 0; round < rank; round++) {
    node = (upsets >> round) & 1 ? link(rivals[round], node) : link(node, rivals[round]);
  }
}
