/* Checks the arguments of `bestCompletions`, and keeps its loop going when the trie changes. */
import type { ContainerIterator, Summary } from '@pbds/core-policies';
import { AbstractIterator } from '@pbds/core-policies/authoring';
import { engineOf } from './engine-of.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { HeaviestFirst } from './heaviest-first.js';
import type { TrieMap } from './trie-map.js';
import type { TrieSet } from './trie-set.js';

/** No engine has this stamp, so an iterator that has it starts its search again. */
const RESTART = -1;

class CompletionIterator<K, V> extends AbstractIterator<unknown> {
  /** The engine's count of writes when `search` was last right. */
  private stamp = RESTART;
  /** `null` if no key has the prefix. */
  private search: HeaviestFirst<K, V> | null = null;
  private isFinished = false;
  /** The entries given since the search last started. */
  private readonly given: Entry<K, V>[] = [];
  /** The entries given before that, or `null` if there were none. */
  private givenEarlier: Set<Entry<K, V>> | null = null;
  private lastWeight = 0;
  private lastKey: K | undefined = undefined;

  constructor(
    private readonly engine: TrieEngine<K, V, number>,
    private readonly prefix: K,
  ) {
    super();
  }

  next(): IteratorResult<unknown, undefined> {
    const entry = this.isFinished ? null : this.nextEntry();
    let value;
    if (entry === null) this.finish();
    else value = this.engine.isSet ? entry.key : [entry.key, entry.value];
    return { value, done: entry === null } as IteratorResult<unknown, undefined>;
  }

  private nextEntry(): Entry<K, V> | null {
    const { engine } = this;
    const stamp = engine.version + engine.revision;
    if (this.stamp !== stamp) this.restart();
    // A policy may throw in the middle of the step.
    this.stamp = RESTART;
    for (let best; (best = this.search?.next());) {
      const entry = best.node as Entry<K, V>;
      const { weight } = best;
      if (this.isPassed(entry, weight)) continue;
      this.lastKey = engine.reader.snapshot(entry.key);
      this.lastWeight = weight;
      this.given.push(entry);
      this.stamp = stamp;
      return entry;
    }
    return null;
  }

  private finish(): void {
    this.isFinished = true;
    this.search = this.givenEarlier = null;
    this.given.length = 0;
    this.lastKey = undefined;
  }

  private restart(): void {
    const { engine, given } = this;
    while (given.length > 0) (this.givenEarlier ??= new Set()).add(given.pop()!);
    const scope = engine.finder.subtreeOf(this.prefix);
    this.search = scope === null || scope.size === 0 ? null : new HeaviestFirst(engine, scope);
  }

  /** Whether a search that has started again has given an entry, or gone beyond its place. */
  private isPassed(entry: Entry<K, V>, weight: number): boolean {
    if (this.givenEarlier === null) return false;
    if (this.givenEarlier.has(entry) || weight > this.lastWeight) return true;
    const { reader } = this.engine;
    return weight === this.lastWeight && reader.compare(entry.key, this.lastKey as K) <= 0;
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
 * The m-th result costs O(k log(k · m)) for keys of k symbols, plus sorting the children of each
 * branch that no search has opened since it last changed. After a write, the next step searches
 * again past the results so far, and goes on with the entries that then sort after the last. No
 * entry comes twice.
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
