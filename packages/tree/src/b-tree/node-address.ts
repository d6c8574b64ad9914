import type { AnyNode } from '../counted/node.js';
import type { CountedTree } from '../counted/tree.js';

/** What a node view holds: the way to a node. The node itself would keep a replaced tree alive. */
export class NodeAddress {
  constructor(
    readonly size: number,
    /** `null` for the root. */
    private readonly parent: NodeAddress | null,
    private readonly index: number,
  ) {}

  nodeIn<N extends AnyNode>(tree: CountedTree<N>): N {
    return this.parent === null ? tree.root : this.parent.nodeIn(tree).child(this.index);
  }
}
