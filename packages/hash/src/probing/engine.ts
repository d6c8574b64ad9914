/*
 * A hash table with open addressing. Each slot has a key, a value and a mark: `EMPTY`, or the
 * complement of the key's hash, which is negative. A search reads only marks until one fits.
 *
 * It probes linearly in a power of two of slots, of which its load trigger keeps one empty. A
 * removal shifts the following entries back, so there are no tombstones. A table whose policies
 * place its keys has a `PolicyEngine` instead.
 */
import type { Projection } from '@pbds/core-policies/authoring';
import { EXACT, NO_CODE } from '../shared/codes.js';
import type { Walker } from '../shared/engine.js';
import { GeneralEngine } from '../shared/general-engine.js';
import { mix, randomSeed } from '../shared/mix.js';
import { isInt32 } from '../shared/primitives.js';
import { isCrowded, LONG_PROBE, SlotIterator } from '../shared/open-addressing.js';
import { LIKE_MAP, type Setup } from '../shared/setup.js';
import { nextSlot, shiftFor, stepsBetween } from '../shared/slots.js';
import { copyEntry, createNumbers, MAX_SLOTS, type Entries } from '../shared/storage.js';

export const EMPTY = 0;

export type Marks = Int32Array | Int8Array;

const NO_MARKS = new Int32Array(0);

function randomSalt(): number {
  return randomSeed() | 0x20000001;
}

export class ProbingEngine<K, V> extends GeneralEngine<K, V> {
  version = 0;
  protected search = this.searchSlots;
  protected marks: Marks = NO_MARKS;
  /** An odd multiplier. The top bits of its product with a mark choose the first slot. */
  protected salt = 0;
  /** Only a `PolicyEngine` leaves any. */
  protected tombstones = 0;
  /** The version when crowding last changed the salt. The first is as if long ago. */
  private relievedAt = -MAX_SLOTS;

  constructor(setup: Setup<K>, isMap: boolean, capacity = setup.floor) {
    super(setup, isMap);
    this.rebuild(capacity, 0);
  }

  /** Integers have a loop of their own, short enough to inline, that compares only numbers. */
  locate(key: K): number {
    if (!isInt32(key) || this.setup.way !== LIKE_MAP) return this.search.call(this, key);
    const mark = ~(mix(key ^ this.seed) >>> 1);
    // An integer is as quick to compare as a mark, so a hit among numbers reads only one array.
    for (let slot = this.home(mark); ; slot = nextSlot(slot, this.capacity)) {
      const stored = this.keyAt(slot);
      if (typeof stored === 'number') {
        if (stored === key) return slot;
      } else if (this.marks[slot] === EMPTY) return mark;
    }
  }

  private searchSlots(key: K): number {
    const { coder } = this.setup;
    const code = this.codeOf(key);
    const mark = ~(code === NO_CODE ? this.hashOf(key) : coder!.codeHash(code, this.seed));
    const { marks, capacity, codes } = this;
    for (let slot = this.home(mark); marks[slot] !== EMPTY; slot = nextSlot(slot, capacity)) {
      if (marks[slot] !== mark) continue;
      const hasCode = code < EXACT || (codes !== undefined && codes[slot] === code);
      if (code === NO_CODE ? this.holdsAt(slot, key) : hasCode) return slot;
    }
    return mark;
  }

  append(mark: number, key: K, value: V): void {
    if (this.size >= this.growAt) this.prepareInsert(0);
    const { marks, capacity } = this;
    let slot = this.home(mark);
    let distance = 0;
    for (; marks[slot] !== EMPTY; distance++) slot = nextSlot(slot, capacity);
    if (distance > LONG_PROBE && this.relieve(distance)) return this.append(mark, key, value);
    this.occupy(slot, ~mark, key, value);
    marks[slot] = mark;
  }

  /** All of an insert but the mark. */
  protected occupy(slot: number, hash: number, key: K, value: V): void {
    this.admit(key, hash, slot);
    this.store(slot, this.canonical(key), value);
    this.size++;
    this.version++;
  }

  /** Rebuilds with a new salt if an insert's probe shows crowding, and tells whether it did. */
  protected relieve(distance: number): boolean {
    if (!isCrowded(distance, this.version - this.relievedAt, this.capacity)) return false;
    this.rebuild(this.capacity);
    this.relievedAt = this.version;
    return true;
  }

  /** Moves back each following entry whose probe would otherwise stop short at the gap. */
  protected removeAt(gap: number): void {
    const { marks, capacity } = this;
    this.release(gap);
    this.version++;
    for (let slot = gap; marks[(slot = nextSlot(slot, capacity))] !== EMPTY;) {
      if (this.distanceAt(slot) < stepsBetween(gap, slot, capacity)) continue;
      marks[gap] = marks[slot];
      copyEntry(this, slot, this, gap);
      this.store(slot, undefined as K, undefined as V);
      gap = slot;
    }
    marks[gap] = EMPTY;
  }

  private home(mark: number): number {
    return Math.imul(mark, this.salt) >>> shiftFor(this.capacity);
  }

  /** How far the entry in `slot` is from its first choice. */
  private distanceAt(slot: number): number {
    return stepsBetween(this.home(this.marks[slot]), slot, this.capacity);
  }

  protected lengthAt(slot: number): number {
    return this.marks[slot] === EMPTY ? 0 : 1 + this.distanceAt(slot);
  }

  liveBits(from: number, to: number): number {
    const { marks } = this;
    let bits = 0;
    for (let slot = from; slot < to; slot++) bits = (bits << 1) | (marks[slot] >>> 31);
    return bits;
  }

  stampAt(): number {
    return this.version;
  }

  follow(slot: number, version: number): number {
    return version === this.version ? slot : -1;
  }

  walk<T>(projection: Projection): Walker<T> {
    return new SlotIterator(this, projection) as never;
  }

  protected rebuild(capacity: number, size = this.size): void {
    const entries = this.createEntries(capacity, size);
    const Type = this.setup.policies.storeHash ? Int32Array : Int8Array;
    const marks = createNumbers<Marks>(Type, capacity);
    const salt = size > 0 && capacity > this.capacity ? this.salt : randomSalt();
    if (size > 0) this.spread(marks, entries, salt);
    this.adoptEntries(entries);
    this.marks = marks;
    this.salt = salt;
    this.tombstones = 0;
    this.version++;
    this.adopt(capacity);
  }

  /** Copies the entries to new storage. */
  protected spread(marks: Marks, entries: Entries<K, V>, salt: number): void {
    const capacity = marks.length | 0;
    const shift = shiftFor(capacity);
    for (let from = 0; from < this.capacity; from++) {
      const mark = this.marks[from];
      if (mark === EMPTY) continue;
      let to = Math.imul(mark, salt) >>> shift;
      while (marks[to] !== EMPTY) to = nextSlot(to, capacity);
      marks[to] = mark;
      copyEntry(this, from, entries, to);
    }
  }

  protected override unshare(): void {
    super.unshare();
    this.marks = this.marks.slice();
  }
}
