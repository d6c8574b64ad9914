// Controlling a table's size: at the start, from outside, and through its load limits.
import assert from 'node:assert/strict';
import { exponentialSizes, HashSet, ProbingHashSet, ResizeError } from '@pbds/hash';

const ids = Array.from({ length: 1000 }, (_, id) => id);

// An initial size: told what to expect, the table never resizes on the way.
const planned = new HashSet<number>(null, { expectedSize: ids.length });
const { capacity } = planned;
for (const id of ids) planned.add(id);
assert.equal(planned.capacity, capacity);

// A resize from outside goes to the first size that the policy allows: 10, 30, 90, 270, 810, 2430…
const table = new ProbingHashSet(ids, { sizes: exponentialSizes(10, 3) });
table.resize(5000);
assert.equal(table.capacity, 7290);

// An impossible resize is refused, and changes nothing.
assert.throws(() => table.resize(100), ResizeError);
assert.deepEqual([table.size, table.capacity], [1000, 7290]);

// Changed loads take effect at once.
table.setLoadLimits(0.01, 0.1);
assert.equal(table.capacity, 21870);
assert.ok(table.stats().load <= 0.1);
