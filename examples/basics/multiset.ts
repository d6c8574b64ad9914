// A multiset is a tree of counts. TreeMultiset is one whose ranks also count the duplicates.
import assert from 'node:assert/strict';
import { BTreeMap, TreeMultiset } from '@pbds/tree';

const rolls = [4, 2, 6, 4, 4, 2];

const counts = new BTreeMap<number, number>();
for (const roll of rolls) counts.set(roll, (counts.get(roll) ?? 0) + 1);
assert.deepEqual([...counts.keys()], [2, 4, 6]);
assert.deepEqual([...counts.values()], [2, 3, 1]);

const bag = new TreeMultiset(rolls);
assert.equal(bag.countOf(4), 3);
assert.equal(bag.rank(6), 5);
bag.delete(4);
assert.deepEqual([...bag], [2, 2, 4, 4, 6]);
