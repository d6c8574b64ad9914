// The calendar of one room: book a time if it is free, cancel it, and find the first gap that fits.
import assert from 'node:assert/strict';
import { RangeMap } from '@pbds/tree';

interface Booking {
  from: Date;
  to: Date;
  team: string;
}

const HOUR = 3_600_000;
const at = (hour: number): Date => new Date(Date.UTC(2030, 4, 1, hour));

// Each booking is an object of its own, so two that touch are never merged.
const room = new RangeMap<Date, Booking>();

function book(booking: Booking): boolean {
  const [clash] = room.entries(booking.from, booking.to);
  if (!clash) room.set(booking.from, booking.to, booking);
  return !clash;
}

function cancelAt(time: Date): void {
  const booking = room.get(time);
  if (booking) room.delete(booking.from, booking.to);
}

function firstFree(hours: number): Date | undefined {
  for (const [from, to] of room.gaps(at(8), at(18))) {
    if (to.getTime() - from.getTime() >= hours * HOUR) return from;
  }
  return undefined;
}

assert.equal(book({ from: at(9), to: at(11), team: 'sales' }), true);
assert.equal(book({ from: at(10), to: at(12), team: 'design' }), false);
assert.equal(book({ from: at(11), to: at(13), team: 'design' }), true);
assert.deepEqual(firstFree(2), at(13));

cancelAt(at(10));
assert.deepEqual(firstFree(2), at(8));
