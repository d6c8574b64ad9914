// Seats by the hour: count what is taken at each time, and refuse a booking that would not fit.
import assert from 'node:assert/strict';
import { RangeMap } from '@pbds/tree';

const CAPACITY = 10;

// An hour in no range has no seat taken.
const taken = new RangeMap<number, number>();

/** If any hour is too full, the throw leaves all of them as they were. */
function book(from: number, to: number, seats: number): void {
  taken.update(from, to, (count = 0) => {
    if (count + seats > CAPACITY) throw new RangeError(`Free seats: ${CAPACITY - count}.`);
    return count + seats;
  });
}

function cancel(from: number, to: number, seats: number): void {
  taken.update(from, to, (count = 0) => (count > seats ? count - seats : undefined));
}

book(9, 13, 4);
book(11, 15, 5);
assert.throws(() => book(8, 12, 2), /Free seats: 1/);
assert.deepEqual(taken.toJSON(), [
  [9, 11, 4],
  [11, 13, 9],
  [13, 15, 5],
]);

// How long does the crowd at noon last, when do the first guests come, and when do the last leave?
assert.deepEqual(taken.rangeAt(12), [11, 13, 9]);
assert.equal(taken.ceiling(6)?.[0], 9);
assert.equal(taken.last()?.[1], 15);

// The latest stretch before 13 with room for three more.
const latest = [...taken.entries(9, 13, { reverse: true })].find(
  ([, , count]) => count <= CAPACITY - 3,
);
assert.deepEqual(latest, [9, 11, 4]);

// Hours with equal counts merge again, and empty ones go.
cancel(9, 13, 4);
assert.deepEqual(taken.toJSON(), [[11, 15, 5]]);
