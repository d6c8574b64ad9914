import { summaryOf, type Hierarchy } from '@pbds/core-policies/authoring';
import { sizeOf } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';

/** Where a descent ended. */
interface End<K, V> {
  node: BinaryNode<K, V>;
  passes: boolean;
  /** The node's rank if its entry passes, and otherwise the last rank that is known to fail. */
  rank: number;
}

/**
 * Descends towards the first entry whose summary passes, leaving out the root's left subtree if
 * `skipsLeft`. It never turns back: in a subtree that passes though none of its parts does, it ends
 * without a result.
 *
 * `test` sees the entries in key order, and each in at most one summary that fails. `seek` relies
 * on that for its running total.
 */
export function descendBySummary<K, V, S>(
  tree: Hierarchy<K, V, S>,
  root: BinaryNode<K, V>,
  skipsLeft: boolean,
  test: (summary: S) => unknown,
): End<K, V> {
  const enters = (child: BinaryNode<K, V> | null): boolean =>
    child !== null && Boolean(test(summaryOf(tree, child)));
  let node = root;
  if (!skipsLeft) {
    if (!enters(root)) return { node, passes: false, rank: root.size - 1 };
    while (enters(node.left)) node = node.left!;
  }
  for (let rank = sizeOf(node.left); ; rank += 1 + sizeOf(node.left)) {
    if (test(tree.summary!.of(node.value, node.key))) return { node, passes: true, rank };
    if (!enters(node.right)) return { node, passes: false, rank: rank + sizeOf(node.right) };
    node = node.right!;
    while (enters(node.left)) node = node.left!;
  }
}
