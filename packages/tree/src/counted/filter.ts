import type { AnyNode } from './node.js';
import { join } from './split-join.js';
import type { CountedTree } from './tree.js';

/**
 * The root of a tree's entries whose flag is not set, or `null` if there are none. A subtree without
 * a flag is used again as it is, so clones go on sharing it.
 */
export function filter<N extends AnyNode>(tree: CountedTree<N>, flags: Uint8Array): N | null {
  let passed = 0;

  function filterLeaf(leaf: N): N | null {
    const start = passed;
    passed += leaf.width;
    let index = 0;
    while (index < leaf.width && !flags[start + index]) index++;
    if (index === leaf.width) return leaf;
    const kept = leaf.slice(tree.claim(), 0, index);
    for (; index < leaf.width; index++) if (!flags[start + index]) kept.pushFrom(leaf, index);
    leaf.release();
    return kept.width > 0 ? kept : null;
  }

  function filterNode(node: N): N | null {
    if (node.height === 0) return filterLeaf(node);
    const parts = (node.items as N[]).map(filterNode);
    if (parts.every((part, index) => part === node.child(index))) return node;
    // What is left of a child may be narrow or low, as a root may, and `join` allows for both.
    return parts.reduce((all, part) => (all && part ? join(tree, all, part) : (all ?? part)));
  }

  return filterNode(tree.root);
}
