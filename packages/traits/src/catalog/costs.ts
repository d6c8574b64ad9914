import type { Tag } from '@pbds/core-policies';
import {
  BOUNDS,
  BY_RECEIVER,
  BY_SMALLER,
  ENDS,
  INSERTS,
  KEYED,
  LOOKUPS,
  ORDERED,
  PREFIXES,
  SPLICES,
  SUMMARIES,
  UNIONS,
  WHOLE,
  type AnyBound,
  type OperationName,
} from './operations.js';

/** The bounds beyond `AnyBound` are only for operations outside `AnyOperation`. */
type Cost =
  AnyBound | 'r' | 'log r' | 'log² n' | 'n log n' | 'k f log n' | 'n + k f log n' | 'n k d';

/** Operations that cost the same. `amortized` defaults to `worst`, and `expected` to `amortized`. */
type Row = readonly [
  operations: readonly OperationName[],
  worst: Cost,
  amortized?: Cost,
  expected?: Cost,
];

const HASH_TABLE: readonly Row[] = [
  [KEYED, 'n', 'n', '1'],
  [['deleteIf'], 'n²', 'n²', 'n'],
  [['clone'], 'n'],
  [['clear'], '1'],
  [UNIONS, '(n + m)²', '(n + m)²', 'n + m'],
  [BY_RECEIVER, 'n (n + m)', 'n (n + m)', 'n'],
  [['isSupersetOf'], 'n m', 'n m', 'm'],
  [BY_SMALLER, 'n m', 'n m', 'min(n, m)'],
];

// If all keys collide, a resize probes past every earlier key for each one that it moves.
const OPEN_TABLE: readonly Row[] = [
  [[...INSERTS, 'findOrInsert', 'delete'], 'n²', 'n', '1'],
  ...HASH_TABLE,
];

const TREE_SETS: readonly Row[] = [
  [UNIONS, 'n + m'],
  [BY_RECEIVER, 'n log m'],
  [['isSupersetOf'], 'm log n'],
  [BY_SMALLER, 'min(n, m) log (n + m)'],
];

/** In a splay tree, one lookup may visit every key. */
const AMORTISED_TREE_SETS = TREE_SETS.map(([operations, bound]): Row => [
  operations,
  operations === UNIONS ? bound : '(n + m) log (n + m)',
  bound,
]);

const BALANCED_TREE: readonly Row[] = [
  [[...KEYED, ...ORDERED], 'log n'],
  [['deleteRange'], 'log n + m'],
  // Writes only mark summaries stale, so one query may recompute them all.
  [SUMMARIES, 'n', 'log n'],
  [WHOLE, 'n'],
  ...TREE_SETS,
];

const SHARED_NODES: readonly Row[] = [
  [['clone'], '1'],
  [WHOLE, 'n'],
];

const SORTED_BAG: readonly Row[] = [
  [[...BOUNDS, ...ENDS, 'at', 'add', 'has', 'delete', 'popFirst', 'popLast'], 'log n'],
  ...SHARED_NODES,
];

/** It keeps a second heap of about as many candidates as it has yielded. */
const ARRAY_IN_ORDER: Row = [['inOrder'], 'r', 'log r'];

const ARRAY_HEAP: readonly Row[] = [
  ARRAY_IN_ORDER,
  [['pop'], 'n', 'log n'],
  [['peek', 'clear'], '1'],
  [WHOLE, 'n'],
];

const HEAP: readonly Row[] = [
  [['peek'], '1'],
  [[...WHOLE, 'find', 'split'], 'n'],
];

const BINOMIAL_FOREST: readonly Row[] = [
  [['pop', 'delete', 'update', 'promote', 'join'], 'log n'],
  [['inOrder'], 'n', 'log² n'],
  ...HEAP,
];

const LAZY_HEAP: readonly Row[] = [
  [['push', 'join'], '1'],
  [['pop', 'delete', 'update'], 'n', 'log n'],
  // Until the first pop, nearly every node may be a root or a child of the root.
  [['inOrder'], 'n log n'],
  ...HEAP,
];

/**
 * By structure, with its default policies. The first row that names an operation counts. The
 * argument of a set operation has the class and policies of the receiver.
 */
export const COSTS: Partial<Record<Tag, readonly Row[]>> = {
  'chained-hash': HASH_TABLE,
  'probing-hash': OPEN_TABLE,
  'int32-hash': OPEN_TABLE,
  'b-tree': [...SHARED_NODES, ...BALANCED_TREE],
  'red-black-tree': BALANCED_TREE,
  'splay-tree': [
    [[...KEYED, ...ORDERED, ...SUMMARIES], 'n', 'log n'],
    [['deleteRange'], 'n', 'log n + m'],
    [WHOLE, 'n'],
    ...AMORTISED_TREE_SETS,
  ],
  'sorted-array': [
    [[...ENDS, 'at', 'clear'], '1'],
    [[...LOOKUPS, ...BOUNDS], 'log n'],
    [['popLast'], 'n', '1'],
    [[...KEYED, ...ORDERED, ...SUMMARIES, ...WHOLE, 'deleteRange'], 'n'],
    ...TREE_SETS,
  ],
  'patricia-trie': [
    [ENDS, 'k'],
    [[...LOOKUPS, ...PREFIXES], 'k log f'],
    [KEYED, 'k log f + f'],
    [ORDERED, 'k f'],
    [['deleteRange'], 'k f + m'],
    [SUMMARIES, 'n', 'k f'],
    [['bestCompletions'], 'n + k f log n', 'k f log n'],
    [['fuzzySearch'], 'n k d'],
    [WHOLE, 'n'],
    [UNIONS, '(n + m) k f'],
    [BY_RECEIVER, 'n k f'],
    [['isSupersetOf'], 'm k f'],
    [BY_SMALLER, 'min(n, m) k f'],
  ],
  'list-update': [
    [[...KEYED, ...WHOLE, 'peek'], 'n'],
    [UNIONS, '(n + m)²'],
    [['difference'], 'n (n + m)'],
    [[...BY_SMALLER, 'isSubsetOf', 'isSupersetOf'], 'n m'],
  ],
  'binary-heap': [
    [['push', 'pop', 'delete'], 'n', 'log n'],
    [['update', 'promote', 'replaceTop'], 'log n'],
    [['join'], 'n'],
    ARRAY_IN_ORDER,
    [['clear'], '1'],
    ...HEAP,
  ],
  // Promoting is one link, but it leaves the later pops more to do.
  'pairing-heap': [[['promote'], '1', 'log n'], ...LAZY_HEAP],
  'binomial-heap': [[['push'], 'log n', '1'], ...BINOMIAL_FOREST],
  'rc-binomial-heap': [[['push'], '1'], ...BINOMIAL_FOREST],
  'thin-heap': [[['promote'], 'log n', '1'], ...LAZY_HEAP],
  'sorted-list': [[['indexOf', 'popAt'], 'log n'], [['deleteRange'], 'log n + m'], ...SORTED_BAG],
  'tree-multiset': [[['countOf'], 'log n'], ...SORTED_BAG],
  'interval-tree': [
    [['insert', 'delete', 'overlaps'], 'log n'],
    [WHOLE, 'n'],
  ],
  'range-map': [
    [[...ENDS, 'get', 'has', 'rangeAt', 'floor', 'ceiling'], 'log n'],
    [['set', 'delete'], 'log n + m'],
    [['update'], 'm log n'],
    ...SHARED_NODES,
  ],
  'tree-list': [
    [['at', 'set', 'insertAt', 'popAt', 'pop', 'shift', 'slice'], 'log n'],
    [[...SPLICES, 'push'], 'log n + m'],
    [SUMMARIES, 'n', 'log n'],
    ...SHARED_NODES,
  ],
  // It finds a key's place in the heap through a hash table.
  'priority-map': [
    [['get', 'has'], 'n', 'n', '1'],
    [['set', 'delete', 'pop'], 'n', 'n', 'log n'],
    ...ARRAY_HEAP,
  ],
  'numeric-heap': [
    [['push'], 'n', 'log n'],
    [['replaceTop'], 'log n'],
    [['peekPriority'], '1'],
    ...ARRAY_HEAP,
  ],
  'indexed-heap': [
    [['push', 'delete'], 'n', 'log n'],
    [['has', 'priorityOf', 'peekPriority'], '1'],
    [['clear'], 'n'],
    ...ARRAY_HEAP,
  ],
};
