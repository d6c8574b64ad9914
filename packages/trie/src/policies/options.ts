import type { Summary } from '@pbds/core-policies';
import { checkOptions, checkSummary } from '@pbds/core-policies/authoring';
import { checkAccess, type KeyAccess } from './key-access.js';
import { stringAccess } from './string-access.js';

/** The policies of a trie. */
export interface TrieOptions<K, V, S = unknown> {
  /** How keys are read, and so how they sort. The default is `stringAccess`. */
  readonly access?: KeyAccess<K> | undefined;
  /** What to keep for each subtree, for `summarize`, `search`, `seek` and node views. */
  readonly summary?: Summary<NoInfer<K>, V, S> | undefined;
}

/** The policies in force, which are also valid options for another trie. */
export interface TriePolicies<K, V, S = unknown> extends TrieOptions<K, V, S> {
  readonly access: KeyAccess<K>;
  readonly summary: Summary<K, V, S> | undefined;
}

/** Checks a user's options, and fills in the defaults. */
export function readOptions<K, V, S>(
  options: TrieOptions<K, V, S> | null | undefined,
): TriePolicies<K, V, S> {
  const { access = stringAccess as KeyAccess<unknown>, summary } = checkOptions(options, [
    'access',
    'summary',
  ]);
  checkAccess(access);
  checkSummary(summary);
  return Object.freeze({ access, summary }) as TriePolicies<K, V, S>;
}
