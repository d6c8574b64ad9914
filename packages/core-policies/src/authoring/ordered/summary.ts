/*
 * Summaries over any hierarchy of entries.
 *
 * Writes only mark nodes STALE, and the functions here recompute them, so users' code never runs
 * inside a rotation, split or join. The structure keeps one invariant: every ancestor of a stale
 * node is stale. A summary is stored only once it is complete, so a policy that throws harms
 * nothing. Splay trees and tries can be as deep as they are large, so nothing here recurses.
 */
import type { Summary } from '../../summaries.js';
import { checkFunction } from '../checks.js';
import { isFrozen } from '../faults.js';

/** Stands in a node for a summary that must be recomputed. */
export const STALE: unique symbol = Symbol('stale');

/** A node, as summaries see it. */
export interface Subtree {
  /** The number of entries in and below the node. */
  readonly size: number;
  /** The combination of those entries, or `STALE`. */
  summary?: unknown;
}

/**
 * A structure seen as nodes, each a sequence of parts in key order: entries and subtrees. Every
 * `OrderedEngine` is one.
 */
export interface Hierarchy<K, V, S, N extends Subtree = Subtree> {
  readonly summary: Summary<K, V, S> | undefined;
  /** The top node of a structure that is not empty. */
  top(): N;
  /** The number of parts of a node. */
  partCount(node: N): number;
  /** The subtree that is a node's part, or `null` where the part is one entry. */
  childAt(node: N, part: number): N | null;
  /** The key of a part that is an entry. */
  keyAt(node: N, part: number): K;
  /** The value of a part that is an entry. */
  valueAt(node: N, part: number): V;
}

/** Refuses a `summary` option that is given and is not a policy. */
export function checkSummary<K, V, S>(summary: Summary<K, V, S> | undefined): void {
  if (summary === undefined) return;
  checkFunction(summary?.of, 'summary.of');
  checkFunction(summary.combine, 'summary.combine');
  if (!('identity' in summary)) throw new TypeError('summary.identity is missing.');
}

/** The summary of the entry that is a node's part. */
function entrySummary<K, V, S>(tree: Hierarchy<K, V, S>, node: Subtree, part: number): S {
  return tree.summary!.of(tree.valueAt(node, part), tree.keyAt(node, part));
}

/** Where computed summaries are kept. */
interface Cache {
  get(node: Subtree): unknown;
  set(node: Subtree, summary: unknown): void;
}

const inNodes: Cache = {
  get: (node) => node.summary,
  set: (node, summary) => void (node.summary = summary),
};

const ofFrozenNodes = new WeakMap<Subtree, unknown>();

/** A frozen node cannot take its summary. It never changes either, so one kept beside it stays true. */
const besideNodes: Cache = {
  get: (node) => (ofFrozenNodes.has(node) ? ofFrozenNodes.get(node) : node.summary),
  set: (node, summary) => void ofFrozenNodes.set(node, summary),
};

/** The summary of a subtree, after recomputing what is stale in it. */
export function summaryOf<K, V, S>(tree: Hierarchy<K, V, S>, top: Subtree): S {
  if (top.summary !== STALE) return top.summary as S;
  const policy = tree.summary!;
  const cache = isFrozen(top) ? besideNodes : inNodes;
  // Depth first, so that a node is computed while it and its children are in the CPU cache.
  for (const pending = [top]; cache.get(top) === STALE;) {
    const waiting = pending.length;
    const node = pending[waiting - 1];
    for (let part = tree.partCount(node) - 1; part >= 0; part--) {
      const child = tree.childAt(node, part);
      if (child !== null && cache.get(child) === STALE) pending.push(child);
    }
    if (pending.length > waiting) continue;
    pending.pop();
    let total = policy.identity;
    for (let part = 0, count = tree.partCount(node); part < count; part++) {
      const child = tree.childAt(node, part);
      const own = child === null ? entrySummary(tree, node, part) : (cache.get(child) as S);
      total = part === 0 ? own : policy.combine(total, own);
    }
    cache.set(node, total);
  }
  return cache.get(top) as S;
}

/**
 * Walks, in key order, the largest parts that lie within the ranks `[from, to)`, and gives each
 * one's summary to `stopsAt`. Where that answers true, the walk enters the subtree, or ends at the
 * entry and returns its rank. Otherwise the result is -1.
 */
export function walk<K, V, S>(
  tree: Hierarchy<K, V, S>,
  from: number,
  to: number,
  stopsAt: (summary: S) => unknown,
): number {
  if (from >= to) return -1;
  let node = tree.top();
  if (from === 0 && to === node.size && !stopsAt(summaryOf(tree, node))) return -1;
  const ancestors: Subtree[] = [];
  const resumeAt: number[] = [];
  for (let rank = 0, part = 0; rank < to;) {
    if (part === tree.partCount(node)) {
      node = ancestors.pop()!;
      part = resumeAt.pop()!;
      continue;
    }
    const child = tree.childAt(node, part++);
    if (child === null) {
      if (rank >= from && stopsAt(entrySummary(tree, node, part - 1))) return rank;
      rank++;
      continue;
    }
    const end = rank + child.size;
    if (end > from && (rank < from || end > to || stopsAt(summaryOf(tree, child)))) {
      ancestors.push(node);
      resumeAt.push(part);
      node = child;
      part = 0;
    } else {
      rank = end;
    }
  }
  return -1;
}

/** The combination of the entries at the ranks `[from, to)`. */
export function summarizeSlice<K, V, S>(tree: Hierarchy<K, V, S>, from: number, to: number): S {
  const policy = tree.summary!;
  let total = policy.identity;
  walk(tree, from, to, (summary) => {
    total = policy.combine(total, summary);
  });
  return total;
}
