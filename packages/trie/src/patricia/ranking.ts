/*
 * The children of a branch in order of weight, for a trie whose summary is a maximum. A branch keeps
 * its ranking for as long as its summary, so a search reads only the children that it takes.
 */
import { summaryOf } from '@pbds/core-policies/authoring';
import type { Branch, SummarizedBranch, TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';

export interface RankedChild<K, V> {
  readonly node: TrieNode<K, V>;
  /** The greatest weight in the node. */
  readonly weight: number;
  /** How many of the branch's entries lie before the node in key order. */
  readonly offset: number;
  /** The next heaviest sibling. Of equals, the first in key order comes first. */
  next: RankedChild<K, V> | null;
}

type Engine<K, V> = TrieEngine<K, V, number>;

function weigh<K, V>(
  engine: Engine<K, V>,
  node: TrieNode<K, V>,
  offset: number,
): RankedChild<K, V> {
  const weight = node.isEntry ? engine.summary!.of(node.value, node.key) : summaryOf(engine, node);
  return { node, weight, offset, next: null };
}

function rankChildren<K, V>(
  engine: Engine<K, V>,
  branch: SummarizedBranch<K, V>,
): RankedChild<K, V> {
  const children: RankedChild<K, V>[] = [];
  engine.whileLocked(() => {
    // `markStale` stops at a stale branch, so it drops a ranking only if the summary is fresh.
    summaryOf(engine, branch);
    for (let position = 0, offset = 0, { degree } = branch; position < degree; position++) {
      const node = branch.childAt(position);
      children.push(weigh(engine, node, offset));
      offset += node.size;
    }
  });
  // Two infinite weights differ by NaN, which `sort` takes for a tie.
  children.sort((a, b) => b.weight - a.weight);
  for (let index = 1; index < children.length; index++) children[index - 1].next = children[index];
  if (!Object.isFrozen(branch)) branch.ranking = children[0];
  return children[0];
}

/** The heaviest child of a branch that has some, linked to the others. */
export function rankingOf<K, V>(engine: Engine<K, V>, branch: Branch<K, V>): RankedChild<K, V> {
  const summarized = branch as SummarizedBranch<K, V>;
  return summarized.ranking ?? rankChildren(engine, summarized);
}

/** A ranking of one entry, without its siblings. */
export function rankAlone<K, V>(engine: Engine<K, V>, entry: Entry<K, V>): RankedChild<K, V> {
  return engine.whileLocked(() => weigh(engine, entry, 0));
}
