import assert from 'node:assert/strict';
import { it } from 'vitest';

const HASH = ['hash', 'associative'];
const TREE = ['tree', 'branch', 'associative'];
const TRIE = ['trie', 'branch', 'associative'];
const HEAP = ['priority-queue'];

/** The promise to users: tag, ancestors, ordered, invalidation, and the two "can throw" flags. */
const PUBLISHED = {
  Hash: ['chained-hash', HASH, false, 'point', false, false],
  ProbingHash: ['probing-hash', HASH, false, 'basic', false, false],
  Int32Hash: ['int32-hash', HASH, false, 'basic', false, false],
  BTree: ['b-tree', TREE, true, 'basic', false, false],
  RedBlackTree: ['red-black-tree', TREE, true, 'range', false, false],
  SplayTree: ['splay-tree', TREE, true, 'range', false, false],
  SortedArray: ['sorted-array', TREE, true, 'basic', true, true],
  Trie: ['patricia-trie', TRIE, true, 'range', false, true],
  List: ['list-update', ['associative'], false, 'point', false, false],
  BinaryHeap: ['binary-heap', HEAP, false, 'basic', false, true],
  PairingHeap: ['pairing-heap', HEAP, false, 'point', false, false],
  BinomialHeap: ['binomial-heap', HEAP, false, 'point', false, false],
  RcBinomialHeap: ['rc-binomial-heap', HEAP, false, 'point', false, false],
  ThinHeap: ['thin-heap', HEAP, false, 'point', false, false],
};

/** The same for the containers that have an interface of their own. */
const SPECIAL = {
  NumericHeap: ['numeric-heap', [], false, 'basic', false, false],
  IndexedHeap: ['indexed-heap', [], false, 'basic', false, false],
  PriorityMap: ['priority-map', [], false, 'basic', false, false],
};

export const PUBLISHED_CLASSES = Object.keys(PUBLISHED).flatMap((stem) =>
  stem.endsWith('Heap') ? [stem] : [`${stem}Map`, `${stem}Set`],
);

function publishedTraits(name) {
  const [, stem, suffix = 'queue'] = /^(.*?)(Map|Set)?$/.exec(name);
  const [tag, ancestors, ordered, invalidation, deleteCanThrow, splitJoinCanThrow] =
    SPECIAL[name] ?? PUBLISHED[stem];
  return {
    tag,
    kinds: [tag, ...ancestors, 'container'],
    shape: name in SPECIAL ? 'special' : suffix.toLowerCase(),
    orderPreserving: ordered,
    reverseIteration: ordered,
    invalidation,
    deleteCanThrow,
    splitJoinCanThrow,
  };
}

/**
 * The traits select every other test, so they are held to a table and not taken on trust. A class
 * that pbds does not publish brings its own `expected` traits.
 */
export function testPublishedTraits(Class, expected) {
  it('declares the published traits, frozen, on the class and on instances', () => {
    const { traits } = Class;
    assert.deepEqual(traits, expected ?? publishedTraits(Class.name));
    assert(Object.isFrozen(traits) && Object.isFrozen(traits.kinds));
    assert.equal(new Class().traits, traits);
  });
}
