// Leases on byte ranges of a file: readers may overlap each other, but nobody overlaps a writer.
import assert from 'node:assert/strict';
import { IntervalTree, type IntervalHandle } from '@pbds/tree';

type Mode = 'read' | 'write';

const leases = new IntervalTree<Mode>();

function acquire(mode: Mode, from: number, to: number): IntervalHandle<Mode, number> | undefined {
  for (const held of leases.overlapping(from, to)) {
    if (mode === 'write' || held.value === 'write') return undefined;
  }
  return leases.insert(from, to, mode);
}

const header = acquire('write', 0, 512)!;
// Intervals are half-open, so these two only touch.
assert.ok(acquire('read', 512, 2048));
assert.ok(acquire('read', 1024, 4096));
assert.equal(acquire('write', 2000, 2001), undefined);
assert.equal(acquire('read', 500, 600), undefined);

leases.delete(header);
assert.ok(acquire('read', 500, 600));
const startsOfLeasesAt550 = Array.from(leases.containing(550), (lease) => lease.low);
assert.deepEqual(startsOfLeasesAt550, [500, 512]);
