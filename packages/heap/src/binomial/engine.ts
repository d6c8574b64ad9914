import { link, precedes, type HeapNode } from '../shared/node.js';
import { ForestEngine } from './forest-engine.js';

/** The forest as a plain binary counter: there is at most one tree of each rank. */
export class BinomialEngine<T> extends ForestEngine<T> {
  protected insert(node: HeapNode<T>): void {
    const { order, roots, top, size } = this;

    // Adding one carries through the low set bits of the size. Decide each link before making any.
    let winner = node;
    let upsets = 0;
    let rank = 0;
    for (; (size >> rank) & 1; rank++) {
      const rival = roots[2 * rank]!;
      if (!precedes(order, winner, rival)) {
        winner = rival;
        upsets |= 1 << rank;
      }
    }
    if (top === null || top.rank < rank || precedes(order, winner, top)) this.top = winner;

    let tree = node;
    for (let round = 0; round < rank; round++) {
      const rival = roots[2 * round]!;
      roots[2 * round] = null;
      tree = (upsets >> round) & 1 ? link(rival, tree) : link(tree, rival);
    }
    this.addRoot(tree);
  }
}
