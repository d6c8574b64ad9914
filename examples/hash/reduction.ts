// From a hash to a slot. These keys have ten zero low bits, which defeats a plain mask.
import assert from 'node:assert/strict';
import { byMask, byModulo, HashSet, type Reduce } from '@pbds/hash';

const addresses = Array.from({ length: 200 }, (_, page) => page * 1024);

function longestChain(reduce: Reduce): number {
  return new HashSet(addresses, { hash: (address) => address, reduce }).stats().longest;
}

const byShiftAndMask: Reduce = (hash, capacity) => (hash >> 10) & (capacity - 1);

assert.equal(longestChain(byMask), 200);
assert.equal(longestChain(byModulo), 1);
assert.equal(longestChain(byShiftAndMask), 1);
