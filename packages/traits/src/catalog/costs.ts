import type { Tag } from '@pbds/core-policies';

/**
 * The inside of an O(…). `n` is the number of entries, and `m` the number removed. On a trie, `k`
 * is the length of the longest key involved, and `f` the most children that a node on the way has.
 * A call of a policy counts as one step.
 */
export type Bound =
  '1' | 'log n' | 'log n + m' | 'n' | 'n²' | 'k' | 'k log f' | 'k log f + f' | 'k f' | 'k f + m';

/** What an operation costs. */
export interface Complexity {
  /** The most that one call takes. */
  readonly worst: Bound;
  /** A call's share of any sequence of calls, the work that it leaves to later ones included. */
  readonly amortized: Bound;
  /** As `amortized`, given a hash that spreads the keys. It differs only on hash tables. */
  readonly expected: Bound;
}

const LOOKUPS = ['get', 'has', 'find'] as const;
const INSERTS = ['set', 'add', 'insert', 'getOrInsert', 'getOrInsertComputed'] as const;
const BOUNDS = ['floor', 'ceiling', 'lower', 'higher', 'rank', 'count'] as const;
const ENDS = ['first', 'last'] as const;
const REMOVALS = ['popFirst', 'popLast', 'deleteAt'] as const;
const SUMMARIES = ['summarize', 'seek'] as const;
const PREFIXES = ['longestPrefixOf', 'prefixesOf'] as const;
const WHOLE = ['deleteIf', 'clear', 'clone'] as const;
const ORDERED = [...BOUNDS, ...ENDS, ...REMOVALS, 'at', 'split', 'join'] as const;
const KEYED = [...LOOKUPS, ...INSERTS, 'delete'] as const;

export const OPERATIONS = [
  ...KEYED,
  ...WHOLE,
  ...ORDERED,
  ...SUMMARIES,
  ...PREFIXES,
  ...(['deleteRange', 'peek', 'push', 'pop', 'update', 'promote'] as const),
];

/** The name of a method whose cost is known. */
export type Operation = (typeof OPERATIONS)[number];

/** Operations that cost the same. `amortized` defaults to `worst`, and `expected` to `amortized`. */
type Row = readonly [
  operations: readonly Operation[],
  worst: Bound,
  amortized?: Bound,
  expected?: Bound,
];

const HASH_TABLE: readonly Row[] = [
  [KEYED, 'n', 'n', '1'],
  [['deleteIf'], 'n²', 'n²', 'n'],
  [['clone'], 'n'],
  [['clear'], '1'],
];

// Moving colliding keys to a new table walks their whole cluster for each.
const OPEN_TABLE: readonly Row[] = [[[...INSERTS, 'delete'], 'n²', 'n', '1'], ...HASH_TABLE];

const BALANCED_TREE: readonly Row[] = [
  [[...KEYED, ...ORDERED], 'log n'],
  [['deleteRange'], 'log n + m'],
  // Writes only mark summaries stale, so one query may recompute them all.
  [SUMMARIES, 'n', 'log n'],
  [WHOLE, 'n'],
];

const HEAP: readonly Row[] = [
  [['peek'], '1'],
  [[...WHOLE, 'find', 'split'], 'n'],
];

const BINOMIAL_FOREST: readonly Row[] = [
  [['pop', 'delete', 'update', 'promote', 'join'], 'log n'],
  ...HEAP,
];

const LAZY_HEAP: readonly Row[] = [
  [['push', 'join'], '1'],
  [['pop', 'delete', 'update'], 'n', 'log n'],
  ...HEAP,
];

/** By structure, with its default policies. The first row that names an operation counts. */
export const COSTS: Partial<Record<Tag, readonly Row[]>> = {
  'chained-hash': HASH_TABLE,
  'probing-hash': OPEN_TABLE,
  'int32-hash': OPEN_TABLE,
  'b-tree': BALANCED_TREE,
  'red-black-tree': BALANCED_TREE,
  'splay-tree': [
    [[...KEYED, ...ORDERED, ...SUMMARIES], 'n', 'log n'],
    [['deleteRange'], 'n', 'log n + m'],
    [WHOLE, 'n'],
  ],
  'sorted-array': [
    [[...ENDS, 'at', 'clear'], '1'],
    // The first search after a build, split or join abbreviates all string keys.
    [[...LOOKUPS, ...BOUNDS], 'n', 'log n'],
    [['popLast'], 'n', '1'],
    [[...KEYED, ...ORDERED, ...SUMMARIES, ...WHOLE, 'deleteRange'], 'n'],
  ],
  'patricia-trie': [
    [ENDS, 'k'],
    [[...LOOKUPS, ...PREFIXES], 'k log f'],
    [KEYED, 'k log f + f'],
    [ORDERED, 'k f'],
    [['deleteRange'], 'k f + m'],
    [SUMMARIES, 'n', 'k f'],
    [WHOLE, 'n'],
  ],
  'list-update': [[[...KEYED, ...WHOLE, 'peek'], 'n']],
  'binary-heap': [
    [['push', 'pop', 'delete'], 'n', 'log n'],
    [['update', 'promote'], 'log n'],
    [['join'], 'n'],
    [['clear'], '1'],
    ...HEAP,
  ],
  // Promoting is one link, but it leaves the later pops more to do.
  'pairing-heap': [[['promote'], '1', 'log n'], ...LAZY_HEAP],
  'binomial-heap': [[['push'], 'log n', '1'], ...BINOMIAL_FOREST],
  'rc-binomial-heap': [[['push'], '1'], ...BINOMIAL_FOREST],
  'thin-heap': [[['promote'], 'log n', '1'], ...LAZY_HEAP],
};
