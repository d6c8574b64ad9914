import { byModulo, HashMap, Int32HashMap, ProbingHashMap, quadraticProbe } from '@pbds/hash';
import { BinaryHeap, BinomialHeap, PairingHeap, RcBinomialHeap, ThinHeap } from '@pbds/heap';
import { ListMap } from '@pbds/list-update';
import { BTreeMap, RedBlackTreeMap, SortedArrayMap, SplayTreeMap } from '@pbds/tree';
import { TrieMap } from '@pbds/trie';
import type { Key } from './answer.js';
import type { Pairing } from './compare.js';
import { heapPlayer } from './players/heaps.js';
import { mapPlayer, orderedPlayer } from './players/maps.js';
import * as grammar from './traces.js';

const hashed = [grammar.basics, grammar.clones, grammar.anyOrder];
// Without clones: the original reverses a list that it copies.
const listed = [grammar.basics, grammar.exactOrder];
const ordered = [...listed, grammar.clones, grammar.bounds, grammar.cursors, grammar.splits];
const ranked = [...ordered, grammar.ranks];

function mapsOf(kind: grammar.KeyKind): Pairing[] {
  const pair = (original: string, grammars: grammar.Grammar[], ours: Pairing['ours']): Pairing => ({
    original,
    kind,
    grammars,
    ours,
  });
  return [
    pair('cc_hash_table', hashed, {
      HashMap: () => mapPlayer(new HashMap()),
      'HashMap by modulo': () => mapPlayer(new HashMap(null, { reduce: byModulo })),
    }),
    pair('gp_hash_table', hashed, {
      ProbingHashMap: () => mapPlayer(new ProbingHashMap()),
      'quadratic ProbingHashMap': () =>
        mapPlayer(new ProbingHashMap(null, { probe: quadraticProbe })),
      ...(kind === 'integers' && { Int32HashMap: () => mapPlayer(new Int32HashMap<number>()) }),
    }),
    pair('list_update', listed, { ListMap: () => mapPlayer(new ListMap()) }),
    pair('rb_tree', ranked, {
      RedBlackTreeMap: () => orderedPlayer(new RedBlackTreeMap()),
      BTreeMap: () => orderedPlayer(new BTreeMap()),
    }),
    pair('splay_tree', ranked, { SplayTreeMap: () => orderedPlayer(new SplayTreeMap()) }),
    pair('ov_tree', ranked, { SortedArrayMap: () => orderedPlayer(new SortedArrayMap()) }),
  ];
}

const tries = Object.entries({
  ranked_trie: ranked,
  prefix_trie: [...ordered, grammar.prefixes],
}).map(([original, grammars]): Pairing => ({
  original,
  kind: 'strings',
  grammars,
  ours: { TrieMap: () => orderedPlayer(new TrieMap<Key, number>()) },
}));

const heaps = [BinaryHeap, PairingHeap, BinomialHeap, RcBinomialHeap, ThinHeap].map(
  (Heap): Pairing => ({
    original: Heap.traits.tag.replaceAll('-', '_'),
    kind: 'integers',
    grammars: [grammar.queues],
    ours: {
      [Heap.name]: () => heapPlayer(new Heap<number>()),
      [`${Heap.name} with a comparator`]: () =>
        heapPlayer(new Heap<number>(null, { compare: (a, b) => a - b })),
    },
  }),
);

export const pairings = [...mapsOf('integers'), ...mapsOf('strings'), ...tries, ...heaps];
