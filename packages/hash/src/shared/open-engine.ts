/*
 * What the two structures with open addressing share. Entries lie in the slots themselves and move,
 * so handles and iterators last only as long as the engine's `version`. A bitmap tells which slots
 * are taken, so that a pass need not test each, which would be mispredicted half the time.
 *
 * The small form has no bitmap. Slot 0 is every key's first choice, so entries lie side by side.
 *
 * A table keeps its seed when it grows, because the entries then move in order, which suits the
 * cache. But keys that come or go in the order of its slots, or a clone's, leave one stretch much
 * fuller than the load says. So it draws a new seed when it shrinks, when it is cleared, and when an
 * insert shows crowding.
 */
import { builtInName, type Projection } from '@pbds/core-policies/authoring';
import type { Trigger } from '../policies/contracts.js';
import { refuseNumber } from './checks.js';
import { Engine } from './engine.js';
import { maxLoadOf } from './setup.js';
import { SlotIterator } from './slot-iterator.js';
import { flip, isSet, lowestSlot, nextSlot, scaleTo, stepsBetween } from './slots.js';
import { createNumbers, MAX_SLOTS } from './storage.js';

/** The entries of the small form: all that the smallest capacity holds by default. */
export const OPEN_ROOM = 4;
/** What a small form has in place of a typed array. */
export const NO_NUMBERS = new Int32Array(0);
/** An insert that passes more entries than this shows crowding. */
const LONG_PROBE = 256;

export const createBitmap = (slots: number): Int32Array =>
  createNumbers(Int32Array, (slots + 31) >> 5);

export function checkOpenTrigger(trigger: Trigger): void {
  if (builtInName(trigger) === 'collisionTrigger') {
    throw new TypeError('collisionTrigger is for chained tables. Use loadTrigger, or a HashMap.');
  }
  if (maxLoadOf(trigger)! >= 1) {
    refuseNumber("The max load of a probing table's loadTrigger", 'below 1', trigger.max);
  }
}

export abstract class OpenEngine<K, V> extends Engine<K, V> {
  /** Counts structural changes. */
  version = 0;
  /** The bitmap. Absent in the small form. */
  taken: Int32Array | undefined = undefined;
  /** The version when crowding last changed the seed. The first is as if long ago. */
  relievedAt = -MAX_SLOTS;

  /** The first choice of the entry in `slot`, outside the small form. */
  abstract homeAt(slot: number): number;
  abstract move(from: number, to: number): void;

  isTaken(slot: number): boolean {
    return this.taken === undefined ? slot < this.size : isSet(this.taken, slot);
  }

  /** The next taken slot, which must exist. With a `Walker`, each full GC deoptimised rebuilds. */
  takenAfter(slot: number): number {
    if (this.taken === undefined) return slot + 1;
    let word = ++slot >> 5;
    let bits = this.taken[word] & (-1 << slot);
    while (bits === 0) bits = this.taken[++word];
    return lowestSlot(word, bits);
  }

  /** Records that `slot` was taken, with a `change` of 1, or freed, with -1. */
  count(slot: number, change: number): void {
    if (this.taken !== undefined) flip(this.taken, slot);
    this.size += change;
    this.version++;
  }

  lengthAt(slot: number): number {
    if (!this.isTaken(slot)) return 0;
    return 1 + stepsBetween(this.taken === undefined ? 0 : this.homeAt(slot), slot, this.capacity);
  }

  /** Moves back each entry whose probe would stop short at the gap, and gives the slot left free. */
  closeGap(gap: number): number {
    const { capacity } = this;
    for (let slot = gap; this.isTaken((slot = nextSlot(slot, capacity)));) {
      const home = this.taken === undefined ? 0 : this.homeAt(slot);
      if (stepsBetween(home, slot, capacity) < stepsBetween(gap, slot, capacity)) continue;
      this.move(slot, gap);
      gap = slot;
    }
    this.count(gap, -1);
    return gap;
  }

  /**
   * Rebuilds if an insert that passes `distance` entries overflows the small form or shows crowding,
   * and tells whether it did. The changes since the last time pay for it, even if it does not help.
   */
  relieve(distance: number): boolean {
    if (this.taken === undefined ? this.size < OPEN_ROOM : distance <= LONG_PROBE) return false;
    if (this.version - this.relievedAt <= this.capacity >> 4) return false;
    this.rebuild(this.capacity);
    if (distance > LONG_PROBE) this.relievedAt = this.version;
    return true;
  }

  stampAt(): number {
    return this.version;
  }

  follow(slot: number, version: number): number {
    return version === this.version ? slot : -1;
  }

  /**
   * A pass begins at a free slot if there is one, so that no run of entries is cut in two. It differs
   * between versions, or taking the first entry again and again would walk an ever longer way.
   */
  walk(projection: Projection): SlotIterator<K, V> {
    const { taken, size, capacity } = this;
    if (taken === undefined || size === capacity) return new SlotIterator(this, projection, 0);
    let slot = scaleTo(Math.imul(this.version, 0x9e3779b9), capacity);
    while (isSet(taken, slot)) slot = (slot + 1) % capacity;
    return new SlotIterator(this, projection, slot);
  }
}
