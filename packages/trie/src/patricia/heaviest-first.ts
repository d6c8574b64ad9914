/*
 * A best-first search, as in Hsu and Ottaviano's completion trie. A branch's summary is the greatest
 * weight below it, so the heaviest entry of a subtree is reached by always taking the heaviest child.
 * Each child taken on the way puts its next heaviest sibling on the frontier, whose best candidate
 * then holds the next result.
 *
 * A typeahead asks for the first few results of the same short prefixes again and again. So a branch
 * keeps those results, its leaders, until a write below it.
 */
import type { SummarizedBranch, TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import { Frontier } from './frontier.js';
import { rankAlone, rankingOf, type RankedChild } from './ranking.js';

/** More than a list of suggestions shows, and few enough to search past quickly. */
const MAX_LEADERS = 32;

/** The entries of a subtree by weight. It is of no use after a write, or after a step has thrown. */
export class HeaviestFirst<K, V> {
  private readonly leaders: RankedChild<K, V>[];
  private readonly frontier = new Frontier<K, V>();
  /** How many results `next` has given, and how many the search has found. */
  private given = 0;
  private found = 0;

  constructor(
    private readonly engine: TrieEngine<K, V, number>,
    private readonly scope: TrieNode<K, V>,
  ) {
    this.leaders = scope.isEntry
      ? [rankAlone(engine, scope)]
      : leadersOf(engine, scope as SummarizedBranch<K, V>);
  }

  /** The next entry, as the `node` of the result. */
  next(): RankedChild<K, V> | undefined {
    const { leaders, given } = this;
    if (given === this.scope.size) return undefined;
    this.given++;
    if (given < leaders.length) return leaders[given];
    while (this.found < given) this.search();
    const result = this.search();
    if (given === leaders.length && given < MAX_LEADERS && Object.isExtensible(leaders)) {
      leaders.push(result);
    }
    return result;
  }

  /** Descends to the heaviest entry not yet found. The others stay within reach of the frontier. */
  private search(): RankedChild<K, V> {
    const { engine, frontier } = this;
    if (this.found++ === 0) {
      const child = rankingOf(engine, this.scope as SummarizedBranch<K, V>);
      frontier.push({ child, rank: child.offset });
    }
    for (let { child, rank } = frontier.pop()!; ; rank += child.offset) {
      const { node, next } = child;
      if (next !== null) frontier.push({ child: next, rank: rank - child.offset + next.offset });
      if (node.isEntry) return child;
      child = rankingOf(engine, node);
    }
  }
}

function leadersOf<K, V>(
  engine: TrieEngine<K, V, number>,
  branch: SummarizedBranch<K, V>,
): RankedChild<K, V>[] {
  if (branch.leaders !== null) return branch.leaders;
  // This makes the summary fresh, without which a write would not reach the branch to drop them.
  rankingOf(engine, branch);
  return Object.isFrozen(branch) ? [] : (branch.leaders = []);
}
