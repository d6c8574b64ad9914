import type { KeyRange, MultiwayNodeView, Summary } from '@pbds/core-policies';
import type { KeyAccess } from '../policies/key-access.js';

/** The policies of a trie. */
export interface TrieOptions<K, V, S = unknown> {
  /** How keys are read, and so how they sort. The default is `stringAccess`. */
  readonly access?: KeyAccess<K> | undefined;
  /** What to keep for each subtree, for `summarize`, `search`, `seek` and `root`. */
  readonly summary?: Summary<NoInfer<K>, V, S> | undefined;
}

/** The policies in force, which are also valid options for another trie. */
export interface TriePolicies<K, V, S = unknown> extends TrieOptions<K, V, S> {
  readonly access: KeyAccess<K>;
  readonly summary: Summary<K, V, S> | undefined;
}

/** A run of a trie's keys. A prefix and bounds together select the keys that meet them all. */
export interface TrieRange<K> extends KeyRange<K> {
  /** Only keys that start with this one, itself included. */
  readonly prefix?: K | undefined;
}

/**
 * A node of a trie. Its `entries` hold the key that equals its `prefix`, if there is one, and all
 * longer keys lie in its `children`.
 */
export interface TrieNodeView<K, V, S> extends MultiwayNodeView<K, V, S> {
  /** What every key in the subtree starts with. The root's is empty. */
  readonly prefix: K;
}
