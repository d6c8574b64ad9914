/*
 * Pairing visits each node about log n times, and in a heap that outgrows the cache most visits
 * miss it. So a large heap links the far part of a long list of children in runs, not in pairs.
 *
 * Each full run goes under its smallest tree, which takes one comparison a tree, as pairing does.
 * When that root is removed, its children are a short run. Those are sorted while they are in the
 * cache, and become a chain of first children. From then on only the heads of chains compete, and
 * they are few enough to stay in the cache. A pass sorts at most one run, so the bounds hold.
 */
import { adopt, precedes, type HeapNode } from '../linked/node.js';
import type { HeapOrder } from '../policies/heap-order.js';

/** A pass makes this many pairs before it turns to runs. Few lists are longer once tidied. */
export const MOST_PAIRS = 16;

/** Ten levels of comparisons, on 80 kB of nodes. */
const RUN_LENGTH = 1024;

/**
 * Links the first trees of a list into one, and gives the list that starts with it. It compares
 * before it links, so if the comparator throws the list is as it was.
 */
export function linkRun<T>(order: HeapOrder<T>, list: HeapNode<T>): HeapNode<T> {
  const run: HeapNode<T>[] = [];
  let rest: HeapNode<T> | null = list;
  for (; rest !== null && run.length < RUN_LENGTH; rest = rest.sibling) run.push(rest);
  let winner = list;
  if (rest === null) {
    mergeSort(order, run.slice(), run, 0, run.length);
    for (let index = 1; index < run.length; index++) adopt(run[index - 1], run[index]);
    winner = run[0];
  } else {
    for (let index = 1; index < run.length; index++) {
      if (precedes(order, run[index], winner)) winner = run[index];
    }
    for (const tree of run) if (tree !== winner) adopt(winner, tree);
  }
  winner.sibling = rest;
  return winner;
}

/** Sorts `target[from, to)`. `spare` starts with the same nodes there. */
function mergeSort<T>(
  order: HeapOrder<T>,
  spare: HeapNode<T>[],
  target: HeapNode<T>[],
  from: number,
  to: number,
): void {
  if (to - from < 2) return;
  const middle = (from + to) >> 1;
  mergeSort(order, target, spare, from, middle);
  mergeSort(order, target, spare, middle, to);
  for (let left = from, right = middle; from < to; from++) {
    const takesRight =
      left === middle || (right < to && precedes(order, spare[right], spare[left]));
    target[from] = spare[takesRight ? right++ : left++];
  }
}
