// Asking maps and heaps what they guarantee, at run time and in types.
import assert from 'node:assert/strict';
import { HashMap } from '@pbds/hash';
import { BinaryHeap, PairingHeap } from '@pbds/heap';
import { complexityOf, dispatch, guarantees, isKindOf, traitsOf } from '@pbds/traits';
import type { MapContainer, TraitsOf } from '@pbds/traits';
import { RedBlackTreeMap, SortedArrayMap } from '@pbds/tree';

const level: TraitsOf<typeof RedBlackTreeMap>['invalidation'] = 'range';
assert.equal(traitsOf(RedBlackTreeMap).invalidation, level);
assert.equal(traitsOf(HashMap).orderPreserving, false);
assert.equal(traitsOf(SortedArrayMap).deleteCanThrow, true);

assert.equal(isKindOf(PairingHeap, 'priority-queue'), true);
assert.equal(guarantees(PairingHeap, 'point'), true);
assert.equal(guarantees(BinaryHeap, 'point'), false);
assert.equal(traitsOf(BinaryHeap).splitJoinCanThrow, true);
assert.equal(complexityOf(PairingHeap, 'join')?.worst, '1');

/** Descends where the map is ordered, and scans where it is not. */
function smallestKey(map: MapContainer<string, number>): string | undefined {
  return dispatch(map, {
    branch: (ordered) => ordered.first()?.key,
    container: (any) => [...any.keys()].sort()[0],
  });
}

const entries = Object.entries({ pear: 1, apple: 2 });
assert.equal(smallestKey(new RedBlackTreeMap(entries)), 'apple');
assert.equal(smallestKey(new HashMap(entries)), 'apple');
