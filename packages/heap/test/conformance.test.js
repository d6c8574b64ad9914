import {
  describeQueueConformance,
  describeSpecialQueueConformance,
  runSequences,
} from '@pbds/conformance/queue';
import {
  BinaryHeap,
  BinomialHeap,
  IndexedHeap,
  JoinError,
  NumericHeap,
  PairingHeap,
  PriorityMap,
  RcBinomialHeap,
  sortKey,
  ThinHeap,
} from '@pbds/heap';
import { expect, it } from 'vitest';
import {
  checkBinary,
  checkBinomial,
  checkIndexed,
  checkPairing,
  checkNumeric,
  checkPriorityMap,
  checkRcBinomial,
  checkThin,
} from './invariants.js';

const subjects = [
  { Class: BinaryHeap, check: checkBinary },
  { Class: PairingHeap, check: checkPairing },
  { Class: BinomialHeap, check: checkBinomial },
  { Class: RcBinomialHeap, check: checkRcBinomial },
  { Class: ThinHeap, check: checkThin },
];

for (const subject of subjects) describeQueueConformance(subject.Class.name, subject);

describeSpecialQueueConformance('NumericHeap', { Class: NumericHeap, check: checkNumeric });
describeSpecialQueueConformance('IndexedHeap', { Class: IndexedHeap, check: checkIndexed });

function guardedMap(guard) {
  const map = new Map();
  for (const method of ['get', 'set', 'delete']) map[method] = guard(map[method].bind(map));
  return map;
}

const priorityMaps = {
  PriorityMap: () => ({}),
  'PriorityMap with a comparator': (guard) => ({ compare: guard((a, b) => a - b) }),
  'PriorityMap with a sortKey and an index': (guard) => ({
    compare: sortKey(guard(Math.floor), guard(Number)),
    index: guard(() => guardedMap(guard)),
  }),
};
for (const [title, options] of Object.entries(priorityMaps)) {
  describeSpecialQueueConformance(title, { Class: PriorityMap, options, check: checkPriorityMap });
}

it('fails a class that promises more of its handles than they keep', () => {
  class Boastful extends BinaryHeap {
    static traits = { ...BinaryHeap.traits, invalidation: 'point' };
  }
  expect(() => runSequences({ Class: Boastful, check: checkBinary }, { runs: 2 })).toThrow(
    /sooner than the traits promise/,
  );
});

it('keeps the five classes apart', () => {
  for (const { Class } of subjects) {
    for (const { Class: Other } of subjects.filter((other) => other.Class !== Class)) {
      const [heap, other] = [new Class([1]), new Other()];
      const handle = other.push(2);
      expect(() => heap.join(other)).toThrow(JoinError);
      expect(() => heap.delete(handle)).toThrow(/not a handle of this container/);
      expect([...heap, ...other]).toEqual([1, 2]);
    }
  }
});
