// Order statistics, join, and both together: ranks stay right through a join or a split.
import assert from 'node:assert/strict';
import { JoinError, RedBlackTreeSet } from '@pbds/tree';

const primes = new RedBlackTreeSet([7, 2, 5, 3]);
assert.equal(primes.at(2)?.key, 5);
assert.equal(primes.rank(6), 3);

// The other tree lies wholly above, and ends empty. Its cursors follow their keys.
const larger = new RedBlackTreeSet([11, 13, 17]);
const thirteen = larger.find(13)!;
primes.join(larger);
assert.deepEqual([primes.size, larger.size], [7, 0]);
assert.equal(primes.rank(thirteen.key), 5);
assert.equal(thirteen.prev()?.prev()?.key, 7);

// Keys that overlap cannot be joined.
assert.throws(() => primes.join(new RedBlackTreeSet([4])), JoinError);

const aboveFive = primes.split(5);
assert.deepEqual([primes.at(-1)?.key, aboveFive.rank(13)], [5, 2]);
