/*
 * A probing table that asks its policies for each slot. It cannot tell which probes pass a slot, so
 * a removal leaves a tombstone, and an insert rebuilds once tombstones fill over a quarter of the
 * free slots.
 */
import { InsertError, ResizeError } from '@pbds/core-policies';
import { checkSlot, refuseNumber } from '../shared/checks.js';
import { scaleTo } from '../shared/slots.js';
import { EMPTY, ProbingEngine, type Marks } from './engine.js';

const TOMBSTONE = 1;
/** The mark of every entry when hashes are not stored, and marks take one byte. */
const TAKEN = -1;

const NO_SLOT = 'The probe found no free slot. Let it reach every slot, or let the table grow.';

export class PolicyEngine<K, V> extends ProbingEngine<K, V> {
  private tombstones = 0;

  override locate(key: K): number {
    const miss = ~this.hashOf(key);
    const { marks, capacity } = this;
    const mark = this.markFor(miss);
    const home = this.homeFor(miss, capacity, this.salt);
    for (let attempt = 0; attempt < 2 * capacity; attempt++) {
      const slot = this.slotFor(key, home, attempt, capacity);
      if (marks[slot] === EMPTY) break;
      if (marks[slot] === mark && this.holdsAt(slot, key)) return slot;
    }
    return miss;
  }

  override append(miss: number, key: K, value: V): number {
    const slot = this.claim(miss, key);
    this.admit(key, ~miss, slot);
    this.store(slot, this.canonical(key), value);
    this.occupancy.toggle(slot);
    this.size++;
    if (this.marks[slot] === TOMBSTONE) this.tombstones--;
    this.marks[slot] = this.markFor(miss);
    return slot;
  }

  /** Resizes if need be, and finds the slot for a new entry. */
  private claim(miss: number, key: K): number {
    try {
      const { occupancy } = this;
      const { version } = occupancy;
      let home = this.homeFor(miss, this.capacity, this.salt);
      let attempt = this.firstFreeAttempt(key, home, this.marks);
      if (this.size >= this.growAt) this.prepareInsert(Math.min(attempt, this.size));
      const { capacity } = this;
      const { reduce, slotOf } = this.setup.policies;
      if (4 * this.tombstones > capacity - this.size) this.rebuild(capacity);
      // A new salt cannot help where the user's policy chooses the first slot.
      else if (!reduce && !slotOf && occupancy.callsForRebuild(this, attempt))
        this.rebuild(capacity);
      if (occupancy.version !== version) {
        home = this.homeFor(miss, capacity, this.salt);
        attempt = this.firstFreeAttempt(key, home, this.marks);
      }
      if (attempt === Infinity) throw new InsertError(NO_SLOT);
      return this.slotFor(key, home, attempt, capacity);
    } catch (error) {
      throw error instanceof ResizeError ? new InsertError(error.message, { cause: error }) : error;
    }
  }

  protected override removeAt(slot: number): void {
    this.release(slot);
    this.occupancy.toggle(slot);
    this.size--;
    this.marks[slot] = TOMBSTONE;
    this.tombstones++;
  }

  protected override rebuild(capacity: number, size?: number): void {
    super.rebuild(capacity, size);
    this.tombstones = 0;
  }

  private markFor(miss: number): number {
    return this.setup.policies.storeHash ? miss : TAKEN;
  }

  /** The complement of the hash of the key in `slot`. */
  private missAt(slot: number): number {
    return this.setup.policies.storeHash ? this.marks[slot] : ~this.hashOf(this.keyAt(slot));
  }

  private homeFor(miss: number, capacity: number, salt: number): number {
    const { reduce } = this.setup.policies;
    if (reduce) return checkSlot(reduce(~miss, capacity), capacity, 'reduce');
    return scaleTo(Math.imul(miss, salt), capacity);
  }

  private slotFor(key: K, home: number, attempt: number, capacity: number): number {
    const { slotOf, probe } = this.setup.policies;
    if (slotOf) {
      return checkSlot(slotOf(this.canonical(key), attempt, capacity), capacity, 'slotOf');
    }
    const offset = probe!(attempt, capacity);
    if (!Number.isInteger(offset)) refuseNumber('The result of probe', 'an integer', offset);
    const slot = home + offset;
    return (slot >= 0 && slot < capacity ? slot : ((slot % capacity) + capacity) % capacity) | 0;
  }

  /** The attempt at which a probe of `marks` finds a free slot, or `Infinity`. */
  private firstFreeAttempt(key: K, home: number, marks: Marks): number {
    for (let attempt = 0; attempt < 2 * marks.length; attempt++) {
      if (marks[this.slotFor(key, home, attempt, marks.length)] >= 0) return attempt;
    }
    return Infinity;
  }

  override lengthAt(slot: number): number {
    if (this.marks[slot] >= 0) return 0;
    const { capacity } = this;
    const home = this.homeFor(this.missAt(slot), capacity, this.salt);
    let attempt = 0;
    while (attempt < 2 * capacity) {
      if (this.slotFor(this.keyAt(slot), home, attempt++, capacity) === slot) break;
    }
    return attempt;
  }

  protected override place(from: number, marks: Marks, salt: number): number {
    const key = this.keyAt(from);
    const home = this.homeFor(this.missAt(from), marks.length, salt);
    const attempt = this.firstFreeAttempt(key, home, marks);
    if (attempt === Infinity) throw new ResizeError(NO_SLOT);
    const to = this.slotFor(key, home, attempt, marks.length);
    marks[to] = this.marks[from];
    return to;
  }
}
