/*
 * A best-first search. A branch's summary is the greatest weight below it, so the heaviest entry not
 * yet given lies in the heaviest subtree not yet opened. Each step opens subtrees until the best
 * candidate is an entry.
 */
import type { ContainerIterator, Summary } from '@pbds/core-policies';
import { AbstractIterator, summaryOf } from '@pbds/core-policies/authoring';
import type { TrieNode } from './branch.js';
import { engineOf } from './engine-of.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { Frontier } from './frontier.js';
import type { TrieMap } from './trie-map.js';
import type { TrieSet } from './trie-set.js';

/** No engine has this stamp, so an iterator that has it starts its search again. */
const RESTART = -1;

class CompletionIterator<K, V> extends AbstractIterator<unknown> {
  /** The engine's count of writes when the frontier was last right. */
  private stamp = RESTART;
  private frontier = new Frontier<K, V>();
  private isFinished = false;
  /** The entries given since the search last started. */
  private given: Entry<K, V>[] = [];
  private lastWeight = Infinity;
  private lastKey: K | undefined = undefined;
  /** The entries given before the search last started, or `null` if there were none. */
  private givenEarlier: Set<Entry<K, V>> | null = null;

  constructor(
    private readonly engine: TrieEngine<K, V, number>,
    private readonly prefix: K,
  ) {
    super();
  }

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    const entry = this.isFinished ? null : engine.whileLocked(() => this.nextEntry());
    if (entry !== null) {
      return { value: engine.isSet ? entry.key : [entry.key, entry.value], done: false };
    }
    this.isFinished = true;
    return { value: undefined, done: true };
  }

  private nextEntry(): Entry<K, V> | null {
    const { engine } = this;
    const stamp = engine.version + engine.revision;
    if (this.stamp !== stamp) this.restart();
    // A policy may throw in the middle of the step.
    this.stamp = RESTART;
    const { frontier } = this;
    for (let best; (best = frontier.pop());) {
      const { node, weight } = best;
      if (!node.isEntry) {
        for (let position = 0, { rank } = best, { degree } = node; position < degree; position++) {
          const child = node.childAt(position);
          frontier.push({ node: child, weight: this.weightOf(child), rank });
          rank += child.size;
        }
      } else if (!this.isPassed(node, weight)) {
        this.lastKey = engine.reader.snapshot(node.key);
        this.lastWeight = weight;
        this.given.push(node);
        this.stamp = stamp;
        return node;
      }
    }
    return null;
  }

  private restart(): void {
    for (const entry of this.given) (this.givenEarlier ??= new Set()).add(entry);
    this.given = [];
    this.frontier = new Frontier();
    const node = this.engine.finder.subtreeOf(this.prefix);
    if (node !== null) this.frontier.push({ node, weight: this.weightOf(node), rank: 0 });
  }

  /** Whether a search that has started again has given an entry, or gone beyond its place. */
  private isPassed(entry: Entry<K, V>, weight: number): boolean {
    if (this.givenEarlier === null) return false;
    if (this.givenEarlier.has(entry) || weight > this.lastWeight) return true;
    const { reader } = this.engine;
    return weight === this.lastWeight && reader.compare(entry.key, this.lastKey as K) <= 0;
  }

  private weightOf(node: TrieNode<K, V>): number {
    const { engine } = this;
    return node.isEntry ? engine.summary!.of(node.value, node.key) : summaryOf(engine, node);
  }
}

/** Judges by what a summary does, so that `maxOf` of any realm passes, and a user's equivalent. */
function keepsMaximum<K, V>(summary: Summary<K, V, number> | undefined): boolean {
  if (summary?.identity !== -Infinity) return false;
  return summary.combine(1, 2) === 2 && summary.combine(2, 1) === 2;
}

/**
 * The entries whose keys start with `prefix`, lazily: the heaviest first, and ties in key order. The
 * trie needs a `maxOf` summary, whose function gives the weights.
 *
 * A result opens at most one branch for each of its symbols, and costs O(log) of the subtrees met
 * for each child of those. After a write, the next step searches again past the results so far, and
 * goes on with the entries that then sort after the last. No entry comes twice.
 *
 * @throws TypeError for a trie without such a summary, or a prefix of the wrong type.
 * @example
 * const uses = new TrieMap([['car', 4], ['cat', 9]], { summary: maxOf((n: number) => n) });
 * const [best] = bestCompletions(uses, 'ca'); // ['cat', 9]
 */
export function bestCompletions<K, V>(
  trie: TrieMap<K, V, number>,
  prefix: NoInfer<K>,
): ContainerIterator<[K, V]>;
/** The same for a set, whose keys it yields. */
export function bestCompletions<K>(
  trie: TrieSet<K, number>,
  prefix: NoInfer<K>,
): ContainerIterator<K>;
export function bestCompletions<K, V>(
  trie: TrieMap<K, V, number> | TrieSet<K, number>,
  prefix: K,
): ContainerIterator<unknown> {
  const engine = engineOf(trie, 'bestCompletions');
  if (!keepsMaximum(engine.summary)) {
    throw new TypeError(
      'bestCompletions needs weights. Create the trie with { summary: maxOf((value) => …) }.',
    );
  }
  engine.reader.checkedLengthOf(prefix);
  return new CompletionIterator(engine, engine.reader.snapshot(prefix))[Symbol.iterator]();
}
