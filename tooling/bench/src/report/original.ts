import type { Conclusion } from './conclusions.js';

const HEAPS = ['BinaryHeap', 'PairingHeap', 'BinomialHeap', 'RcBinomialHeap', 'ThinHeap'];
const NODE_HEAPS = HEAPS.slice(1);
/** The original has no B-tree, so its conclusions say nothing about one. */
const LINKED = ['RedBlackTreeMap', 'SplayTreeMap', 'TrieMap'];
const BINARY_TREES = ['RedBlackTreeMap', 'SplayTreeMap', 'SortedArrayMap'];

/** `winner` beats the rest of `field`. */
function best(
  claim: string,
  [benchmark, phase]: [string, string],
  winner: string,
  field: string[],
): Conclusion {
  const rivals = field.filter((name) => name !== winner);
  return { claim, benchmark, phase, winners: [winner], rivals };
}

/** What the manual of GNU pb_ds concludes from its performance tests. */
export const originalConclusions: Conclusion[] = [
  best('A mask beats modulo on random integers', ['hash/policies', 'get'], 'HashMap byMask', [
    'HashMap byModulo',
  ]),
  best(
    'Modulo beats a mask when the low bits are zero',
    ['hash/zero-low-bits', 'get'],
    'HashMap byModulo',
    ['HashMap byMask'],
  ),
  best('Chaining finds integers faster than probing', ['hash/policies', 'get'], 'HashMap', [
    'ProbingHashMap',
  ]),
  best('Chaining finds words faster than probing', ['hash/words', 'get, fresh'], 'HashMap', [
    'ProbingHashMap',
  ]),
  best(
    'Probing can insert faster than chaining',
    ['hash/policies', 'find or insert'],
    'ProbingHashMap',
    ['HashMap'],
  ),
  best(
    'Its tables give memory back and the standard ones do not',
    ['hash/emptying', 'memory left'],
    'HashMap',
    ['Map'],
  ),
  best(
    'The red-black tree inserts words fastest',
    ['tree/words', 'set'],
    'RedBlackTreeMap',
    LINKED,
  ),
  best('The trie finds words fastest', ['tree/words', 'get'], 'TrieMap', LINKED),
  best(
    'The splay tree wins when finds repeat',
    ['tree/repeated-finds', 'get'],
    'SplayTreeMap',
    BINARY_TREES,
  ),
  best(
    'Lists are the smaller inner container for few values a key',
    ['list-update/short-sets', 'memory'],
    'ListSet',
    ['Set'],
  ),
  best(
    'Lists are the faster inner container for few values a key',
    ['list-update/short-sets', 'has'],
    'ListSet',
    ['Set'],
  ),
  best('Lists lose with many values a key', ['list-update/multimap', 'find'], 'Set', ['ListSet']),
  best('The pairing heap is best for words', ['heap/words', 'push then pop'], 'PairingHeap', HEAPS),
  best(
    'The binary heap is best for integers',
    ['heap/integers', 'push then pop'],
    'BinaryHeap',
    HEAPS,
  ),
  best(
    'The thin heap is best at moves towards the top',
    ['heap/update', 'towards the top'],
    'ThinHeap',
    NODE_HEAPS,
  ),
  best(
    'The pairing heap is best at moves away from the top',
    ['heap/update', 'away from the top'],
    'PairingHeap',
    NODE_HEAPS,
  ),
  {
    claim: 'Node heaps join faster than the binary heap',
    benchmark: 'heap/join',
    phase: 'join',
    winners: NODE_HEAPS,
    rivals: ['BinaryHeap'],
  },
];
