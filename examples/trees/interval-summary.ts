// Interval overlap from a summary of your own: each subtree knows its latest end.
import assert from 'node:assert/strict';
import { RedBlackTreeSet, type Summary } from '@pbds/tree';

type Interval = [low: number, high: number];

const latestEnd: Summary<Interval, Interval, number> = {
  identity: -Infinity,
  of: ([, high]) => high,
  combine: Math.max,
};

const intervals = new RedBlackTreeSet<Interval, number>(null, { summary: latestEnd });
intervals.add([0, 100]).add([150, 160]).add([300, 1000]).add([200, 250]);

/** Goes left whenever that side reaches far enough: if nothing overlaps there, nothing does. */
function findOverlap(low: number, high: number): Interval | undefined {
  let node = intervals.root();
  while (node && !(node.key[0] < high && low < node.key[1])) {
    node = node.left && node.left.summary > low ? node.left : node.right;
  }
  return node?.key;
}

assert.deepEqual(findOverlap(90, 120), [0, 100]);
assert.equal(findOverlap(100, 150), undefined);
intervals.delete([0, 100]);
assert.equal(findOverlap(90, 120), undefined);
assert.deepEqual(findOverlap(999, 2000), [300, 1000]);
