import type { MapCursor } from '@pbds/core-policies';
import { AbstractOrderedMap, defineTraits } from '@pbds/core-policies/authoring';
import type { TrieOptions, TriePolicies } from '../policies/options.js';
import { TrieEngine } from './engine.js';
import type { TrieRange } from './range.js';
import { TRIE_TRAITS } from './traits.js';
import type { TrieNodeView } from './view.js';

/**
 * A map in key order that also finds keys by prefix: a PATRICIA trie. Cursors last until their own
 * entry is removed. Costs follow k, the length of the keys involved, and not the size.
 *
 * @example
 * const routes = new TrieMap([['/api', 1], ['/api/users', 2], ['/docs', 3]]);
 * routes.count({ prefix: '/api' }); // 2
 * routes.longestPrefixOf('/api/users/7')?.value; // 2
 */
export class TrieMap<K = string, V = unknown, S = unknown> extends AbstractOrderedMap<
  K,
  V,
  S,
  TrieNodeView<K, V, S>,
  TrieRange<K>
> {
  static readonly traits = defineTraits({ ...TRIE_TRAITS, shape: 'map' });

  /** Linear in the total length of the keys. Of entries with equal keys, the last value stays. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TrieOptions<K, V, S>) {
    super(new TrieEngine(false, options), entries);
  }

  private get trie(): TrieEngine<K, V, S> {
    return this.engine as TrieEngine<K, V, S>;
  }

  get traits(): typeof TrieMap.traits {
    return TrieMap.traits;
  }

  get policies(): TriePolicies<K, V, S> {
    return this.trie.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'TrieMap';
  }

  /** The value of `key`, if it is present. O(k). */
  get(key: K): V | undefined {
    return this.trie.finder.entryOf(key)?.value;
  }

  /** Whether `key` is present. O(k). */
  has(key: K): boolean {
    return this.trie.finder.entryOf(key) !== null;
  }

  /**
   * Adds the entry, or replaces the value of a present key. O(k).
   *
   * @throws TypeError for a key of the wrong type, and RangeError for one outside the alphabet.
   */
  set(key: K, value: V): this {
    this.trie.put(key, value, true);
    return this;
  }

  /** Removes `key`, and tells whether it was present. O(k). */
  delete(key: K): boolean {
    return this.trie.remove(key);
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
  longestPrefixOf(key: K): MapCursor<K, V> | undefined {
    return this.trie.prefixesOf(key, 1)[0];
  }

  /** The cursors of all keys that `key` starts with, the shortest first. O(k). */
  prefixesOf(key: K): MapCursor<K, V>[] {
    return this.trie.prefixesOf(key, Infinity).reverse();
  }

  protected derive(entries: Iterable<[K, V]> | null): this {
    return new TrieMap(entries, this.policies) as this;
  }
}
