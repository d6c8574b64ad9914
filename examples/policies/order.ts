// An order of your own: version numbers, part by part. It serves trees and heaps alike.
import assert from 'node:assert/strict';
import { BinaryHeap } from '@pbds/heap';
import { BTreeSet, naturalOrder, reverseOrder, type Comparator } from '@pbds/tree';

const partsOf = (version: string): number[] => version.split('.').map(Number);
const byVersion: Comparator<string> = (a, b) => naturalOrder(partsOf(a), partsOf(b));

const releases = new BTreeSet(['1.10.0', '2.0.0', '1.9.3', '1.2.0'], { compare: byVersion });
assert.deepEqual([...releases], ['1.2.0', '1.9.3', '1.10.0', '2.0.0']);
assert.equal(releases.lower('2')?.key, '1.10.0');

const newestFirst = new BinaryHeap(releases, { compare: reverseOrder(byVersion) });
assert.equal(newestFirst.pop(), '2.0.0');
