/* The names of the operations that have a cost, and the bounds in which costs are stated. */

/**
 * The inside of an O(…). `n` is the number of entries, and `m` the number removed or passed in. On a trie, `k`
 * is the length of the longest key involved, and `f` the most children that a node on the way has.
 * A call of a policy counts as one step.
 */
export type Bound =
  '1' | 'log n' | 'log n + m' | 'n' | 'n²' | 'k' | 'k log f' | 'k log f + f' | 'k f' | 'k f + m';

/** As `Bound`, with those of the set operations. There, `m` is the size of the argument. */
export type AnyBound =
  | Bound
  | 'm'
  | 'n + m'
  | 'min(n, m)'
  | 'n log m'
  | 'm log n'
  | 'min(n, m) log (n + m)'
  | '(n + m) log (n + m)'
  | 'n k f'
  | 'm k f'
  | 'min(n, m) k f'
  | '(n + m) k f'
  | 'n m'
  | 'n (n + m)'
  | '(n + m)²';

/** What an operation costs. */
export interface Complexity<B extends string = Bound> {
  /** The most that one call takes. */
  readonly worst: B;
  /** A call's share of any sequence of calls, the work that it leaves to later ones included. */
  readonly amortized: B;
  /** As `amortized`, given a hash that spreads the keys. It differs only where keys are hashed. */
  readonly expected: B;
}

export const LOOKUPS = ['get', 'has', 'find'] as const;
export const INSERTS = ['set', 'add', 'insert', 'getOrInsert', 'getOrInsertComputed'] as const;
export const BOUNDS = ['floor', 'ceiling', 'lower', 'higher', 'rank', 'count'] as const;
export const ENDS = ['first', 'last'] as const;
export const REMOVALS = ['popFirst', 'popLast', 'deleteAt'] as const;
export const SUMMARIES = ['summarize', 'seek'] as const;
export const PREFIXES = ['longestPrefixOf', 'prefixesOf'] as const;
export const WHOLE = ['deleteIf', 'clear', 'clone'] as const;
export const ORDERED = [...BOUNDS, ...ENDS, ...REMOVALS, 'at', 'split', 'join'] as const;
export const SPLICES = ['insertAll', 'unshift', 'splice', 'concat'] as const;
export const KEYED = [...LOOKUPS, ...INSERTS, 'findOrInsert', 'delete'] as const;

/** Functions that take the container as their first argument. */
export const FREE_FUNCTIONS = ['inOrder', 'bestCompletions', 'fuzzySearch'] as const;

const COMMON_OPERATIONS = [
  ...LOOKUPS,
  ...INSERTS,
  'delete' as const,
  ...WHOLE,
  ...ORDERED,
  ...SUMMARIES,
  ...PREFIXES,
  ...(['deleteRange', 'peek', 'push', 'pop', 'update', 'promote'] as const),
];

export const UNIONS = ['union', 'symmetricDifference'] as const;
export const BY_RECEIVER = ['isSubsetOf', 'difference'] as const;
export const BY_SMALLER = ['intersection', 'isDisjointFrom'] as const;
export const SET_OPERATIONS = [...UNIONS, ...BY_RECEIVER, ...BY_SMALLER, 'isSupersetOf'] as const;

const ANY_OPERATIONS = [
  ...COMMON_OPERATIONS,
  ...SET_OPERATIONS,
  ...([
    'replaceTop',
    'peekPriority',
    'priorityOf',
    'indexOf',
    'popAt',
    'countOf',
    'overlaps',
  ] as const),
];

export const OPERATIONS = [
  ...ANY_OPERATIONS,
  ...SPLICES,
  ...FREE_FUNCTIONS,
  ...(['findOrInsert', 'rangeAt', 'insertAt', 'shift', 'slice'] as const),
];

/** The name of a method of the common interfaces whose cost is a `Bound`. */
export type Operation = (typeof COMMON_OPERATIONS)[number];

/** As `Operation`, with the set operations and the methods that only a few classes have. */
export type AnyOperation = (typeof ANY_OPERATIONS)[number];

/**
 * Every name that has a cost. Unlike `AnyOperation`, it grows with the library, and so its bounds
 * are typed as strings. For `inOrder` and `bestCompletions` the cost is that of one result, after
 * `r` others. For `fuzzySearch` it is that of the whole search, with `d` as `maxDistance` + 1.
 */
export type OperationName = (typeof OPERATIONS)[number];
