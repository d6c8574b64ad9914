/* The subtrees that a best-first search has met and not yet opened, in a binary heap. */
import type { RankedChild } from './ranking.js';

export interface Candidate<K, V> {
  readonly child: RankedChild<K, V>;
  /** How many of the entries searched lie before the child. It settles ties in key order. */
  readonly rank: number;
}

function precedes<K, V>(a: Candidate<K, V>, b: Candidate<K, V>): boolean {
  return a.child.weight > b.child.weight || (a.child.weight === b.child.weight && a.rank < b.rank);
}

export class Frontier<K, V> {
  private readonly heap: Candidate<K, V>[] = [];

  push(candidate: Candidate<K, V>): void {
    const { heap } = this;
    let hole = heap.length;
    for (let parent; hole > 0 && precedes(candidate, heap[(parent = (hole - 1) >> 1)]);) {
      heap[hole] = heap[parent];
      hole = parent;
    }
    heap[hole] = candidate;
  }

  /** Removes the heaviest candidate, and of equals the first in key order. */
  pop(): Candidate<K, V> | undefined {
    const { heap } = this;
    const moved = heap.pop();
    if (moved === undefined || heap.length === 0) return moved;
    const best = heap[0];
    let hole = 0;
    for (let child; (child = 2 * hole + 1) < heap.length; hole = child) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], moved)) break;
      heap[hole] = heap[child];
    }
    heap[hole] = moved;
    return best;
  }
}
