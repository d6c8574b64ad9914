/** Any heap, seen as trees of nodes `N` in which no child comes before its parent. */
export interface HeapTree<N, T> {
  /** A new array of the roots, with the top last. */
  roots(): N[];
  /** A new array of a node's children. */
  childrenOf(node: N): N[];
  /** Whether `a` comes strictly before `b`. */
  less(a: N, b: N): boolean;
  /** What `pop` would return for a node. */
  valueAt(node: N): T;
}
