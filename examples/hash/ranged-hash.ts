// A ranged hash goes from a key straight to its place, given the table's present capacity.
import assert from 'node:assert/strict';
import { HashSet, ProbingHashSet } from '@pbds/hash';

const codes = ['AMS', 'CDG', 'FRA', 'JFK', 'LHR', 'SIN'];

/** Reads a string as a number in base 31, modulo the capacity. */
function bucketOf(code: string, capacity: number): number {
  let bucket = 0;
  for (const letter of code) bucket = (bucket * 31 + letter.charCodeAt(0)) % capacity;
  return bucket;
}

const chained = new HashSet(codes, { bucketOf });
const probing = new ProbingHashSet(codes, {
  slotOf: (code, attempt, capacity) => (bucketOf(code, capacity) + attempt) % capacity,
});

for (const table of [chained, probing]) {
  table.resize(64);
  assert.ok(codes.every((code) => table.has(code)));
  assert.equal(table.has('SYD'), false);
}
