import assert, { AssertionError } from 'node:assert/strict';
import { traitsOf } from '@pbds/traits';
import { describe, expect, it, vi } from 'vitest';
import { CLASSES, filled, keyOf, range } from './classes.js';
import { holdToTraits } from './hold-to-traits.js';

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

function publishedTraits(name) {
  const [, stem, suffix = 'queue'] = /^(.*?)(Map|Set)?$/.exec(name);
  const [tag, ancestors, ordered, invalidation, deleteCanThrow, splitJoinCanThrow] =
    PUBLISHED[stem];
  return {
    tag,
    kinds: [tag, ...ancestors, 'container'],
    shape: suffix.toLowerCase(),
    orderPreserving: ordered,
    reverseIteration: ordered,
    invalidation,
    deleteCanThrow,
    splitJoinCanThrow,
  };
}

/** Each way of getting one observable trait wrong. */
function lies(traits) {
  const otherValues = (field, values) =>
    values.filter((value) => value !== traits[field]).map((value) => ({ [field]: value }));
  const toggled = (kind) => ({
    kinds: traits.kinds.includes(kind)
      ? traits.kinds.filter((other) => other !== kind)
      : [...traits.kinds, kind],
  });
  return [
    ...otherValues('shape', ['map', 'set', 'queue']),
    ...otherValues('orderPreserving', [true, false]),
    ...otherValues('reverseIteration', [true, false]),
    ...otherValues('invalidation', ['basic', 'point', 'range']),
    ...['associative', 'hash', 'branch', 'trie', 'priority-queue'].map(toggled),
  ];
}

/** Runs `work` while typed arrays are refused: the one allocation that a program sees fail. */
function withoutMemory(work) {
  const construct = () => {
    throw new RangeError('Array buffer allocation failed');
  };
  for (const name of ['Int32Array', 'Float64Array']) {
    vi.stubGlobal(name, new Proxy(globalThis[name], { construct }));
  }
  try {
    work();
  } finally {
    vi.unstubAllGlobals();
  }
}

it('finds every published class', () => {
  const names = Object.keys(PUBLISHED).flatMap((stem) =>
    stem.endsWith('Heap') ? [stem] : [`${stem}Map`, `${stem}Set`],
  );
  expect(CLASSES.map(({ name }) => name).sort()).toEqual(names.sort());
});

describe.each(CLASSES)('$name', ({ name, Class }) => {
  const traits = traitsOf(Class);

  it('declares the published traits, frozen, on the class and on instances', () => {
    expect(traits).toStrictEqual(publishedTraits(name));
    expect([traits, traits.kinds].every(Object.isFrozen)).toBe(true);
    expect(traitsOf(new Class())).toBe(traits);
  });

  it('behaves as its traits say, and as no other value of an observable trait would', () => {
    holdToTraits(Class, traits);
    for (const lie of lies(traits)) {
      const hold = () => holdToTraits(Class, { ...traits, ...lie });
      assert.throws(hold, AssertionError, `${JSON.stringify(lie)} went unnoticed.`);
    }
  });

  if (!traits.deleteCanThrow) {
    it('deletes while storage cannot be allocated', () => {
      const ids = range(0, 2000);
      const container = filled(Class, ids);
      withoutMemory(() => {
        for (const id of ids.slice(0, -1)) {
          if (traits.shape === 'queue') container.pop();
          else container.delete(keyOf(Class, id));
        }
      });
      expect([...container]).toEqual([...filled(Class, [1999])]);
    });
  }

  if (!traits.splitJoinCanThrow && 'join' in Class.prototype) {
    it('splits and joins while storage cannot be allocated', () => {
      const container = filled(Class, range(0, 2000));
      const at = traits.shape === 'queue' ? (id) => id > 499 : 499;
      const sizes = [];
      withoutMemory(() => {
        const upper = container.split(at);
        sizes.push(container.size, upper.size, container.join(upper).size);
      });
      expect(sizes).toEqual([500, 1500, 2000]);
    });
  }
});

it('notices a class that needs storage to join', () => {
  const { Class } = CLASSES.find(({ name }) => name === 'BinaryHeap');
  const [small, large] = [filled(Class, [0]), filled(Class, range(1, 2000))];
  expect(() => withoutMemory(() => small.join(large))).toThrow(RangeError);
  expect([small.size, large.size]).toEqual([1, 1999]);
});
