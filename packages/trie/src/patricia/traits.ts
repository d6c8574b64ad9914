/** The traits that `TrieMap` and `TrieSet` share. */
export const TRIE_TRAITS = {
  tag: 'patricia-trie',
  kinds: ['patricia-trie', 'trie', 'branch', 'associative', 'container'],
  orderPreserving: true,
  reverseIteration: true,
  invalidation: 'range',
  deleteCanThrow: false,
  splitJoinCanThrow: true,
} as const;
