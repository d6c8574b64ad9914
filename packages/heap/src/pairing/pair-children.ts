import { adopt, precedes, type HeapNode } from '../shared/node.js';
import type { HeapOrder } from '../shared/order.js';

/**
 * The two-pass pairing: links the children of `parent` in pairs from the first to the last, and
 * then the pairs into one tree from the last to the first. That tree is returned, and is left as
 * the only child. If the comparator throws, the trees made so far are the children instead.
 */
export function pairChildren<T>(order: HeapOrder<T>, parent: HeapNode<T>): HeapNode<T> | null {
  // Two lists through `sibling`, which between them hold every tree whenever the comparator runs.
  let unpaired = parent.child;
  let paired: HeapNode<T> | null = null;
  try {
    while (unpaired !== null) {
      let winner: HeapNode<T> = unpaired;
      let loser = winner.sibling;
      if (loser === null) {
        unpaired = null;
      } else {
        const rest = loser.sibling;
        if (precedes(order, loser, winner)) {
          winner = loser;
          loser = unpaired;
        }
        adopt(winner, loser);
        unpaired = rest;
      }
      winner.sibling = paired;
      paired = winner;
    }
    if (paired === null) return null;
    for (let rival = paired.sibling; rival !== null; rival = paired.sibling) {
      if (precedes(order, rival, paired)) {
        adopt(rival, paired);
        paired = rival;
      } else {
        paired.sibling = rival.sibling;
        adopt(paired, rival);
      }
    }
  } catch (error) {
    parent.child = null;
    adoptAll(parent, unpaired);
    adoptAll(parent, paired);
    throw error;
  }
  paired.previous = parent;
  return (parent.child = paired);
}

function adoptAll<T>(parent: HeapNode<T>, list: HeapNode<T> | null): void {
  while (list !== null) {
    const rest = list.sibling;
    adopt(parent, list);
    list = rest;
  }
}
