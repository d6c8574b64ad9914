import assert from 'node:assert/strict';
import { describeConformance } from '@pbds/conformance/associative';
import fc from 'fast-check';
import { SparseSet } from '../authoring/sparse-set.ts';

const capacity = 1000;

describeConformance('SparseSet', {
  Class: SparseSet,
  expectedTraits: {
    tag: 'sparse-set',
    kinds: ['sparse-set', 'associative', 'container'],
    shape: 'set',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  },
  options: () => ({ capacity }),
  keys: { arbitrary: fc.nat(capacity - 1) },
  keyCount: 300,
  refusedKeys: [-1, 0.5, capacity, NaN, '1', null],
  check({ engine: { dense, sparse, size } }) {
    for (let index = 0; index < size; index++) assert.equal(sparse[dense[index]], index);
  },
});
