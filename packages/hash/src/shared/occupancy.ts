/*
 * Which slots are taken in a table with open addressing. The probing and the int32 engine each have
 * one `Occupancy`, which also holds the steps of linear probing that do not depend on the keys.
 *
 * Entries lie in the slots themselves and move, so handles and iterators last only as long as the
 * `version`. A bitmap has a bit for each slot, so that a pass need not test the slots one by one, a
 * branch that the processor would guess wrong half the time.
 *
 * The small form has no bitmap. Slot 0 is every key's first choice, so entries lie side by side.
 *
 * A table keeps its seed (the probing engine's `salt`) when it grows, because the entries then move
 * in order, which suits the cache. But keys that are added or removed in slot order, its own or a
 * clone's, form long clusters. So it draws a new seed when it shrinks, when it is cleared, and
 * after a very long probe.
 */
import { builtInName, type Projection } from '@pbds/core-policies/authoring';
import type { Trigger } from '../policies/contracts.js';
import { refuseNumber } from './checks.js';
import type { Engine } from './engine.js';
import { maxLoadOf } from './setup.js';
import { SlotIterator } from './slot-iterator.js';
import { flip, isSet, lowestSlot, nextSlot, scaleTo, stepsBetween } from './slots.js';
import { createNumbers, MAX_SLOTS } from './storage.js';
import type { Tracker } from './tracker.js';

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

/** What an `Occupancy` needs of its engine. */
export interface OpenTable {
  readonly size: number;
  readonly capacity: number;
  /** The first choice of the entry in `slot`. Not called in the small form. */
  homeAt(slot: number): number;
  move(from: number, to: number): void;
}

export class Occupancy<K, V> implements Tracker<K, V> {
  /** Counts inserts, removals and rebuilds. */
  version = 0;
  /** The bitmap. Absent in the small form. */
  taken: Int32Array | undefined = undefined;
  /** The version at which crowding last caused a rebuild. */
  private crowdedAt = -MAX_SLOTS;

  /**
   * The next taken slot, which must exist. Rebuilds use this and no iterator, because V8 discards
   * the code that uses a class whenever it collects the last instance.
   */
  takenAfter(slot: number): number {
    if (this.taken === undefined) return slot + 1;
    let word = ++slot >> 5;
    let bits = this.taken[word] & (-1 << slot);
    while (bits === 0) bits = this.taken[++word];
    return lowestSlot(word, bits);
  }

  /** Records that a free slot was taken, or a taken one freed. */
  toggle(slot: number): void {
    if (this.taken !== undefined) flip(this.taken, slot);
    this.version++;
  }

  /** Records a rebuild. */
  reset(taken: Int32Array | undefined): void {
    this.taken = taken;
    this.version++;
  }

  clone(): Occupancy<K, V> {
    return Object.assign(new Occupancy<K, V>(), this, { taken: this.taken?.slice() });
  }

  /** The slots that a linear probe reads to find the entry in `slot`. Zero if there is none. */
  probeLength(table: OpenTable, slot: number): number {
    if (this.taken === undefined) return slot < table.size ? slot + 1 : 0;
    return isSet(this.taken, slot) ? 1 + stepsBetween(table.homeAt(slot), slot, table.capacity) : 0;
  }

  /** Moves back each entry whose probe would stop short at `gap`, and gives the slot left free. */
  closeGap(table: OpenTable, gap: number): number {
    const { taken } = this;
    const { capacity } = table;
    if (taken === undefined) {
      for (; gap + 1 < table.size; gap++) table.move(gap + 1, gap);
    } else {
      for (let slot = gap; isSet(taken, (slot = nextSlot(slot, capacity)));) {
        const distance = stepsBetween(table.homeAt(slot), slot, capacity);
        if (distance < stepsBetween(gap, slot, capacity)) continue;
        table.move(slot, gap);
        gap = slot;
      }
    }
    this.toggle(gap);
    return gap;
  }

  /**
   * Whether to rebuild before an insert that passes `distance` entries: the small form is full, or
   * the table is crowded. A new seed may not cure crowding, so the answer is no again until there
   * have been enough changes to pay for another rebuild.
   */
  callsForRebuild(table: OpenTable, distance: number): boolean {
    if (this.taken === undefined) return table.size === OPEN_ROOM;
    if (distance <= LONG_PROBE || this.version - this.crowdedAt <= table.capacity >> 4)
      return false;
    this.crowdedAt = this.version;
    return true;
  }

  stampAt(): number {
    return this.version;
  }

  follow(slot: number, version: number): number {
    return version === this.version ? slot : -1;
  }

  /**
   * A pass begins at a free slot if there is one, so that no run of entries is cut in two. The slot
   * differs between versions. Otherwise a program that keeps removing the first entry would have
   * ever more free slots to skip.
   */
  walk(engine: Engine<K, V>, projection: Projection): SlotIterator<K, V> {
    const { taken } = this;
    const { size, capacity } = engine;
    let start = 0;
    if (taken !== undefined && size < capacity) {
      start = scaleTo(Math.imul(this.version, 0x9e3779b9), capacity);
      while (isSet(taken, start)) start = (start + 1) % capacity;
    }
    return new SlotIterator(engine, projection, this, start);
  }
}
