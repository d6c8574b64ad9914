import { link, precedes, type HeapNode } from '../shared/node.js';
import { ForestEngine } from './forest-engine.js';

/** The forest as a redundant counter, with digits 0, 1 and 2. A push makes at most one link. */
export class RcBinomialEngine<T> extends ForestEngine<T> {
  protected insert(node: HeapNode<T>): void {
    const isTop = this.top === null || precedes(this.order, node, this.top);
    if (this.twos !== 0) this.carryLowestTwo();
    this.addRoot(node);
    if (isTop) this.top = node;
  }

  /**
   * Between any two digits 2 there is a 0. So the digit above the lowest 2 has room for its carry,
   * and the 0 left behind separates that digit from a 2 that the new node may make at rank 0.
   */
  private carryLowestTwo(): void {
    const { roots, twos } = this;
    const slot = 2 * (31 - Math.clz32(twos & -twos));
    const first = roots[slot]!;
    const second = roots[slot + 1]!;
    // The top must stay a root, even in a tie.
    const secondWins =
      second === this.top || (first !== this.top && precedes(this.order, second, first));
    roots[slot] = roots[slot + 1] = null;
    this.twos = twos & (twos - 1);
    this.addRoot(secondWins ? link(second, first) : link(first, second));
  }
}
