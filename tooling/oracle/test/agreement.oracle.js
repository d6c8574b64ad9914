import { PairingHeap } from '@pbds/heap';
import { ListMap, transpose } from '@pbds/list-update';
import { RedBlackTreeMap } from '@pbds/tree';
import { TrieMap } from '@pbds/trie';
import { beforeAll, describe, expect, test } from 'vitest';
import { disagreements } from '../src/compare.js';
import { buildOriginal } from '../src/original.js';
import { pairings } from '../src/pairings.js';
import { heapPlayer } from '../src/players/heaps.js';
import { mapPlayer, orderedPlayer } from '../src/players/maps.js';

// Tiny containers meet the empty and one-entry cases all the time, and large ones grow deep.
const SHAPES = [
  { seed: 1, spread: 4, phrases: 4000 },
  { seed: 2, spread: 40, phrases: 6000 },
  { seed: 3, spread: 400, phrases: 10_000 },
  { seed: 4, spread: 4000, phrases: 20_000 },
];

beforeAll(() => void buildOriginal(), 300_000);

describe.each(pairings)('$original of $kind', (pairing) => {
  test.each(SHAPES)('agrees over $spread keys', (shape) => {
    expect(disagreements(pairing, shape)).toEqual([]);
  });
});

describe('the comparison notices', () => {
  class InclusiveHigher extends RedBlackTreeMap {
    higher(key) {
      return this.ceiling(key);
    }
  }
  class EarlySplit extends RedBlackTreeMap {
    split(key) {
      return super.split(key - 1);
    }
  }
  class ProperPrefixes extends TrieMap {
    entries(range) {
      return [...super.entries(range)].filter(([key]) => key !== range?.prefix).values();
    }
  }
  class IdlePromote extends PairingHeap {
    promote() {}
  }

  test.each([
    ['a bound that is off by one', 'rb_tree', () => orderedPlayer(new InclusiveHigher()), 'higher'],
    ['a split that moves its own key', 'rb_tree', () => orderedPlayer(new EarlySplit()), 'split'],
    ['a missing prefix', 'prefix_trie', () => orderedPlayer(new ProperPrefixes()), 'prefix'],
    ['a promote that does nothing', 'pairing_heap', () => heapPlayer(new IdlePromote()), 'promote'],
    [
      'another list policy',
      'list_update',
      () => mapPlayer(new ListMap(null, { update: transpose })),
      'entries',
    ],
  ])('%s', (_fault, original, Faulty, operation) => {
    const pairing = pairings.find((each) => each.original === original);
    expect(disagreements({ ...pairing, ours: { Faulty } }, SHAPES[1])).toEqual([
      expect.stringMatching(new RegExp(`, ${operation}\\b.*: Faulty answers`)),
    ]);
  });
});
