import type { Cursor, SetLike } from '@pbds/core-policies';
import { AbstractOrderedSet, defineTraits } from '@pbds/core-policies/authoring';
import type { TrieOptions, TriePolicies } from '../policies/options.js';
import { TrieEngine } from './engine.js';
import type { TrieRange } from './range.js';
import { TRIE_TRAITS } from './traits.js';
import type { TrieNodeView } from './view.js';

export interface TrieSet<K = string, S = unknown> {
  union<U>(other: SetLike<U>): TrieSet<K | U, S>;
  intersection<U>(other: SetLike<U>): TrieSet<K & U, S>;
  difference<U>(other: SetLike<U>): TrieSet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): TrieSet<K | U, S>;
}

/**
 * A set in key order that also finds keys by prefix: a PATRICIA trie. Cursors last until their own
 * key is removed. Costs follow k, the length of the keys involved, and not the size.
 *
 * @example
 * const words = new TrieSet(['car', 'card', 'care', 'cat']);
 * [...words.keys({ prefix: 'car' })]; // ['car', 'card', 'care']
 */
export class TrieSet<K = string, S = unknown> extends AbstractOrderedSet<
  K,
  S,
  TrieNodeView<K, K, S>,
  TrieRange<K>
> {
  static readonly traits = defineTraits({ ...TRIE_TRAITS, shape: 'set' });

  /** Linear in the total length of the keys. Of equal keys, the first stays. */
  constructor(keys?: Iterable<K> | null, options?: TrieOptions<K, K, S>) {
    super(new TrieEngine(true, options), keys);
  }

  private get trie(): TrieEngine<K, K, S> {
    return this.engine as TrieEngine<K, K, S>;
  }

  get traits(): typeof TrieSet.traits {
    return TrieSet.traits;
  }

  get policies(): TriePolicies<K, K, S> {
    return this.trie.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'TrieSet';
  }

  /**
   * Adds `key` unless it is present. O(k).
   *
   * @throws TypeError for a key of the wrong type, and RangeError for one outside the alphabet.
   */
  add(key: K): this {
    this.trie.put(key, key, false);
    return this;
  }

  /** Removes `key`, and tells whether it was present. O(k). */
  delete(key: K): boolean {
    return this.trie.remove(key);
  }

  /** Whether `key` is present. O(k). */
  has(key: K): boolean {
    return this.trie.finder.entryOf(key) !== null;
  }

  /** How many keys lie in the range, without visiting them. O(k) for a prefix alone. */
  override count(range?: TrieRange<K>): number {
    return this.trie.count(range);
  }

  /** Removes a range, which must have a prefix or a bound, and counts it. O(k + removed). */
  override deleteRange(range: TrieRange<K>): number {
    return this.trie.deleteRange(range);
  }

  /** The cursor of the longest key that `key` starts with, which may be `key` itself. O(k). */
  longestPrefixOf(key: K): Cursor<K> | undefined {
    return this.trie.prefixesOf(key, 1)[0];
  }

  /** The cursors of all keys that `key` starts with, the shortest first. O(k). */
  prefixesOf(key: K): Cursor<K>[] {
    return this.trie.prefixesOf(key, Infinity).reverse();
  }

  protected derive(keys: Iterable<K> | null): this {
    return new TrieSet(keys, this.policies) as this;
  }
}
