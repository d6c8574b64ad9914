/* Moving about a trie by position. Nothing here reads a key or changes a node. */
import type { Branch, TrieNode } from './branch.js';
import type { Entry } from './entry.js';

/** The first entry of a subtree that is not empty. */
export function firstEntry<K, V>(node: TrieNode<K, V>): Entry<K, V> {
  while (!node.isEntry) node = node.childAt(0);
  return node;
}

/** The last entry of a subtree that is not empty. */
export function lastEntry<K, V>(node: TrieNode<K, V>): Entry<K, V> {
  while (!node.isEntry) node = node.childAt(node.degree - 1);
  return node;
}

/** The branch above a node, or `null` for the root and for a removed entry. */
export function parentOf<K, V>(node: TrieNode<K, V>): Branch<K, V> | null {
  return node.isEntry ? node.parent : node.depth > 0 ? node.above : null;
}

/** The engine whose trie holds an entry. */
export function ownerOf<K, V>(entry: Entry<K, V>): object {
  let branch = entry.parent!;
  while (branch.depth > 0) branch = branch.above;
  return branch.parent;
}

/** The greatest subtree around an entry whose keys agree on their first `length` labels. */
export function subtreeAround<K, V>(entry: Entry<K, V>, length: number): TrieNode<K, V> {
  let node: TrieNode<K, V> = entry;
  for (let parent; (parent = parentOf(node)) && parent.depth >= length;) node = parent;
  return node;
}

/** The entry just after (`step` 1) or just before (-1) a subtree. */
export function neighbourOf<K, V>(node: TrieNode<K, V>, step: 1 | -1): Entry<K, V> | null {
  for (let parent; (parent = parentOf(node)); node = parent) {
    const position = parent.positionOf(node) + step;
    if (position >= 0 && position < parent.degree) {
      return (step > 0 ? firstEntry : lastEntry)(parent.childAt(position));
    }
  }
  return null;
}

/** The number of entries under the children before a position, summed from the nearer end. */
function sizeBefore<K, V>(branch: Branch<K, V>, position: number): number {
  const { degree } = branch;
  let size = 0;
  if (2 * position <= degree) {
    while (position > 0) size += branch.childAt(--position).size;
    return size;
  }
  while (position < degree) size += branch.childAt(position++).size;
  return branch.size - size;
}

/** The number of entries before a subtree. */
export function rankOfNode<K, V>(node: TrieNode<K, V>): number {
  let rank = 0;
  for (let parent; (parent = parentOf(node)); node = parent) {
    rank += sizeBefore(parent, parent.positionOf(node));
  }
  return rank;
}

/** The entry of a rank, which exists, in a subtree. */
export function entryAt<K, V>(node: TrieNode<K, V>, rank: number): Entry<K, V> {
  while (!node.isEntry) {
    const branch: Branch<K, V> = node;
    if (2 * rank < branch.size) {
      for (let position = 0; rank >= (node = branch.childAt(position)).size; position++) {
        rank -= node.size;
      }
    } else {
      rank -= branch.size;
      for (let position = branch.degree - 1; rank < 0; position--) {
        rank += (node = branch.childAt(position)).size;
      }
    }
  }
  return node;
}
