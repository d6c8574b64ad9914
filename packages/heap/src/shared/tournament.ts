import type { HeapOrder } from './order.js';
import { link, precedes, type HeapNode } from './node.js';

/**
 * A plan for linking trees into binomial trees of distinct ranks, which every linked heap can
 * take as its own. Making the plan does all the comparing and changes no node, so a comparator
 * that throws leaves the heap as it was.
 */
export class Tournament<T> {
  /** The roots that will remain, by ascending rank. */
  readonly roots: HeapNode<T>[];
  /** The smallest of them. */
  readonly top: HeapNode<T> | null = null;
  /** The winner and the loser of each match, in turn. */
  private readonly matches: HeapNode<T>[] = [];

  /** Takes one comparison for each entrant but one. */
  constructor(order: HeapOrder<T>, entrants: HeapNode<T>[], rankOf: (node: HeapNode<T>) => number) {
    const waiting: (HeapNode<T> | undefined)[] = [];
    for (let winner of entrants) {
      let rank = rankOf(winner);
      for (let rival; (rival = waiting[rank]); waiting[rank++] = undefined) {
        const loser = precedes(order, winner, rival) ? rival : winner;
        if (loser === winner) winner = rival;
        this.matches.push(winner, loser);
      }
      waiting[rank] = winner;
    }
    this.roots = waiting.filter((root) => root !== undefined);
    for (const root of this.roots) {
      if (this.top === null || precedes(order, root, this.top)) this.top = root;
    }
  }

  /** Links the trees as planned. It calls no comparator. */
  play(): void {
    const { matches } = this;
    for (let i = 0; i < matches.length; i += 2) link(matches[i], matches[i + 1]);
  }
}
