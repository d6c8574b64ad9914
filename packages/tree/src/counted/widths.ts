/** How many items the nodes of a tree hold. Each greatest width is at least `2 * min + 1`. */
export interface Widths {
  /**
   * The least, in any node but the root. It is about a third of the greatest, not half, so that a
   * node just split or merged is far from the next such change.
   */
  readonly min: number;
  /** The greatest in a leaf, and in a branch. */
  readonly leaf: number;
  readonly branch: number;
  /** The greatest in any node, once the tree has `wideFrom` entries. */
  readonly wide: number;
  readonly wideFrom: number;
}

/** Widths that do not change with the size of the tree. */
export function fixedWidths(min: number, leaf: number, branch: number): Widths {
  return { min, leaf, branch, wide: Math.max(leaf, branch), wideFrom: Infinity };
}

/** For trees with a summary. A query combines up to a node's width of parts on each level. */
export const SUMMARY_WIDTHS = /* @__PURE__ */ fixedWidths(7, 20, 20);
