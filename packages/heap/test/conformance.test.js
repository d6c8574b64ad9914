import { describeQueueConformance, runSequences } from '@pbds/conformance/queue';
import {
  BinaryHeap,
  BinomialHeap,
  JoinError,
  PairingHeap,
  RcBinomialHeap,
  ThinHeap,
} from '@pbds/heap';
import { expect, it } from 'vitest';
import {
  checkBinary,
  checkBinomial,
  checkPairing,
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

class SoonLarge extends PairingHeap {
  static name = 'PairingHeap';
  largeFrom = 4;
}
describeQueueConformance('PairingHeap, large from 4', { Class: SoonLarge, check: checkPairing });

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
