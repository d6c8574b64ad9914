/*
 * Summaries over a counted tree whose entries take up one rank each.
 *
 * Writes only mark nodes stale, and these queries recompute them. A summary is stored once it is
 * complete, so a policy that throws harms nothing.
 */
import { STALE } from '@pbds/core-policies/authoring';
import type { AnyNode } from './node.js';

/** A summary policy, and the container that knows how to apply it to an entry. */
export interface Summarizer<N, S> {
  readonly summary: { readonly identity: S; combine(left: S, right: S): S } | undefined;
  summaryOfEntry(leaf: N, index: number): S;
}

/** The summary of all entries in or below a node that is not empty. */
export function summaryOf<N extends AnyNode, S>(source: Summarizer<N, S>, node: N): S {
  if (node.summary !== STALE) return node.summary as S;
  const first = summaryOfItem(source, node, 0);
  return (node.summary = combineItems(source, first, node, 1, node.width));
}

function summaryOfItem<N extends AnyNode, S>(source: Summarizer<N, S>, node: N, index: number): S {
  return node.height === 0
    ? source.summaryOfEntry(node, index)
    : summaryOf(source, node.child(index));
}

/** `total`, extended by a node's items `[from, to)`. */
function combineItems<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  total: S,
  node: N,
  from: number,
  to: number,
): S {
  const policy = source.summary!;
  for (let index = from; index < to; index++) {
    total = policy.combine(total, summaryOfItem(source, node, index));
  }
  return total;
}

/** The combination of the entries at the ranks `[from, to)`. */
export function summarizeSpan<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  root: N,
  from: number,
  to: number,
): S {
  const { identity } = source.summary!;
  return from < to ? extend(source, identity, root, from, to) : identity;
}

/** `total`, extended by the ranks `[from, to)` within a node, of which there is at least one. */
function extend<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  total: S,
  node: N,
  from: number,
  to: number,
): S {
  if (to - from === node.size) return source.summary!.combine(total, summaryOf(source, node));
  if (node.height === 0) return combineItems(source, total, node, from, to);
  const first = node.itemAt(from);
  const last = node.itemAt(to - 1);
  const firstEnd = Math.min(to - first.start, node.sizeAt(first.index));
  total = extend(source, total, node.child(first.index), from - first.start, firstEnd);
  if (first.index === last.index) return total;
  total = combineItems(source, total, node, first.index + 1, last.index);
  return extend(source, total, node.child(last.index), 0, to - last.start);
}

/**
 * The first rank, from `from` on, of an entry whose summary passes, or -1. It offers `test` the
 * largest subtrees that it can, in order, and enters those that pass.
 */
export function searchRank<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  root: N,
  from: number,
  test: (summary: S) => unknown,
): number {
  if (from >= root.size || (from === 0 && !test(summaryOf(source, root)))) return -1;
  return searchBelow(source, root, from, test);
}

function searchBelow<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  node: N,
  from: number,
  test: (summary: S) => unknown,
): number {
  for (
    let { index, start } = node.itemAt(from);
    index < node.width;
    start += node.sizeAt(index++)
  ) {
    if (start >= from && !test(summaryOfItem(source, node, index))) continue;
    if (node.height === 0) return index;
    const rank = searchBelow(source, node.child(index), Math.max(0, from - start), test);
    if (rank >= 0) return start + rank;
  }
  return -1;
}

/** The first rank at which the running summary passes, or -1. */
export function seekRank<N extends AnyNode, S>(
  source: Summarizer<N, S>,
  root: N,
  test: (summary: S) => unknown,
): number {
  const policy = source.summary!;
  let running = policy.identity;
  return searchRank(source, root, 0, (summary) => {
    const extended = policy.combine(running, summary);
    if (test(extended)) return true;
    running = extended;
    return false;
  });
}
