export {
  ContainerError,
  InvalidHandleError,
  JoinError,
  maxOf,
  minOf,
  sumOf,
  type ContainerIterator,
  type Cursor,
  type Handle,
  type KeyRange,
  type MapCursor,
  type MapHandle,
  type OrderedMap,
  type OrderedSet,
  type ReadonlyOrderedMap,
  type ReadonlyOrderedSet,
  type SetLike,
  type Summary,
  type Traits,
} from '@pbds/core-policies';
export { bestCompletions } from './patricia/best-completions.js';
export { fuzzySearch, type FuzzyMatch, type FuzzyOptions } from './patricia/fuzzy-search.js';
export type { TrieRange } from './patricia/range.js';
export { TrieMap } from './patricia/trie-map.js';
export { TrieSet } from './patricia/trie-set.js';
export type { TrieNodeView } from './patricia/view.js';
export { alphabetAccess } from './policies/alphabet-access.js';
export { bytesAccess } from './policies/bytes-access.js';
export { codePointAccess } from './policies/code-point-access.js';
export type { KeyAccess } from './policies/key-access.js';
export type { TrieOptions, TriePolicies } from './policies/options.js';
export { reverseStringAccess } from './policies/reverse-string-access.js';
export { stringAccess } from './policies/string-access.js';
