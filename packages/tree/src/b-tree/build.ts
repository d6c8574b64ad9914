import { BTreeNode } from './node.js';

/** The root of a tree of sorted entries, with nodes as full as an even spread allows. O(n). */
export function buildNodes<K>(keys: K[], values: unknown[], maxWidth: number): BTreeNode<K> {
  // Each level starts as one node that is far too wide.
  for (let level = new BTreeNode(keys, values, false); ;) {
    const width = level.keys.length;
    const count = Math.ceil(width / maxWidth);
    const nodes: BTreeNode<K>[] = [];
    const greatest = keys.slice(0, 0);
    for (let i = 0; i < count; i++) {
      const node = level.slice(
        Math.floor((i * width) / count),
        Math.floor(((i + 1) * width) / count),
      );
      nodes.push(node);
      greatest.splice(i, 0, node.keys.at(-1)!);
    }
    if (count === 1) return nodes[0];
    level = new BTreeNode(greatest, nodes, true);
  }
}
