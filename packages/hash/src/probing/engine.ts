/*
 * A hash table with open addressing. Each slot has a key, a value and a mark: `EMPTY`, or the
 * complement of the key's hash, which is negative. A search compares marks before keys, except for
 * integers. For an absent key, `locate` returns the mark that the key would have.
 *
 * Probing is linear, the capacity is a power of two, and the load trigger keeps a slot empty. A
 * removal shifts the following entries back, so there are no tombstones. A table whose policies
 * place its keys has a `PolicyEngine` instead.
 */
import { EXACT, NO_CODE } from '../shared/codes.js';
import { copyEntry, hashCell } from '../shared/entries.js';
import { GeneralEngine } from '../shared/general-engine.js';
import { mix, randomSeed } from '../shared/mix.js';
import { isInt32 } from '../shared/primitives.js';
import {
  createBitmap,
  NO_NUMBERS,
  OPEN_ROOM,
  Occupancy,
  type OpenTable,
} from '../shared/occupancy.js';
import { BY_POLICY, LIKE_MAP, MIN_SLOTS, type Setup } from '../shared/setup.js';
import { flip, nextSlot, shiftFor, stepsBetween, topBits } from '../shared/slots.js';
import { createNumbers } from '../shared/storage.js';

export const EMPTY = 0;

export type Marks = Int32Array | Int8Array;

export class ProbingEngine<K, V> extends GeneralEngine<K, V> implements OpenTable {
  protected occupancy = new Occupancy<K, V>();
  protected search = this.scan;
  protected marks: Marks = NO_NUMBERS;
  /** A random odd number, or 0 in the small form. A key's first slot is the top of `mark * salt`. */
  protected salt = 0;

  constructor(setup: Setup<K>, isMap: boolean, capacity = setup.floor) {
    super(setup, isMap);
    this.rebuild(capacity, 0);
  }

  get used(): number {
    return this.size;
  }

  get tracker(): Occupancy<K, V> {
    return this.occupancy;
  }

  private get isSmall(): boolean {
    return this.salt === 0;
  }

  /**
   * Reads an integer's value in as few steps as can be. In a large table each lookup waits for the
   * cache, and the shorter it is, the more of those waits the processor overlaps.
   */
  override get(key: K): V | undefined {
    if (!isInt32(key) || this.setup.way !== LIKE_MAP || this.spacing === 0 || this.isSmall) {
      return super.get(key);
    }
    const { keys } = this;
    const mask = (this.capacity << 1) - 1;
    for (let at = this.home(~(mix(key ^ this.seed) >>> 1)) << 1; ; at = (at + 2) & mask) {
      const stored = keys[at];
      if (typeof stored === 'number') {
        if (stored === key) return keys[at | 1] as unknown as V;
      } else if (this.marks[at >> 1] === EMPTY) return undefined;
    }
  }

  /** Integers have a loop of their own, short enough to inline, that compares only numbers. */
  locate(key: K): number {
    if (!isInt32(key) || this.setup.way !== LIKE_MAP) return this.search.call(this, key);
    const mark = ~(mix(key ^ this.seed) >>> 1);
    if (this.isSmall) {
      for (let at = 0; at < this.size; at++) if (this.keyAt(at) === key) return at;
      return mark;
    }
    // An integer is as quick to compare as a mark, so a hit among numbers reads only one array.
    for (let slot = this.home(mark); ; slot = nextSlot(slot, this.capacity)) {
      const stored = this.keyAt(slot);
      if (typeof stored === 'number') {
        if (stored === key) return slot;
      } else if (this.marks[slot] === EMPTY) return mark;
    }
  }

  private searchSlots(key: K): number {
    const { packer } = this.setup;
    const code = this.codeOf(key);
    const mark = ~(code === NO_CODE ? this.hashOf(key) : packer!.codeHash(code, this.seed));
    const { marks, capacity, codes } = this;
    for (let slot = this.home(mark); marks[slot] !== EMPTY; slot = nextSlot(slot, capacity)) {
      if (marks[slot] !== mark) continue;
      if (code >= EXACT && codes !== undefined && codes[slot] === code) return slot;
      if (this.holdsAt(slot, key, code)) return slot;
    }
    return mark;
  }

  append(mark: number, key: K, value: V): number {
    const { occupancy } = this;
    if (this.size >= this.growAt) this.prepareInsert(0);
    const { marks, capacity, isSmall } = this;
    const home = this.home(mark);
    let slot = isSmall ? this.size : home;
    while (!isSmall && marks[slot] !== EMPTY) slot = nextSlot(slot, capacity);
    if (occupancy.callsForRebuild(this, stepsBetween(home, slot, capacity))) {
      this.rebuild(capacity);
      return this.append(mark, key, value);
    }
    if (!isSmall) this.admit(key, ~mark, slot);
    this.store(slot, this.canonical(key), value);
    this.setMark(slot, mark);
    occupancy.toggle(slot);
    this.size++;
    return slot;
  }

  protected removeAt(slot: number): void {
    this.release(slot);
    const gap = this.occupancy.closeGap(this, slot);
    this.store(gap, undefined as K, undefined as V);
    this.setMark(gap, EMPTY);
    this.size--;
  }

  lengthAt(slot: number): number {
    return this.occupancy.probeLength(this, slot);
  }

  move(from: number, to: number): void {
    this.setMark(to, this.markAt(from));
    copyEntry(this, from, this, to);
  }

  private markAt(slot: number): number {
    return this.isSmall ? ~this.keys[hashCell(this.keys, slot)]! : this.marks[slot];
  }

  private setMark(slot: number, mark: number): void {
    if (this.isSmall) this.keys[hashCell(this.keys, slot)] = ~mark as K;
    else this.marks[slot] = mark;
  }

  private home(mark: number): number {
    return topBits(Math.imul(mark, this.salt), shiftFor(this.capacity));
  }

  homeAt(slot: number): number {
    return this.home(this.marks[slot]);
  }

  protected rebuild(capacity: number, size = this.size): void {
    const { way, policies } = this.setup;
    const isSmall = size === 0 && capacity === MIN_SLOTS && way !== BY_POLICY;
    const entries = this.createEntries(isSmall ? OPEN_ROOM : capacity, size, isSmall);
    const Type = policies.storeHash ? Int32Array : Int8Array;
    const marks = isSmall ? NO_NUMBERS : createNumbers<Marks>(Type, capacity);
    const taken = isSmall ? undefined : createBitmap(capacity);
    const salt = (size > 0 && capacity > this.capacity && this.salt) || randomSeed() | 0x20000001;
    for (let from = -1; size > 0; size--) {
      from = this.occupancy.takenAfter(from);
      const to = this.place(from, marks, salt);
      flip(taken!, to);
      copyEntry(this, from, entries, to);
    }
    this.adoptEntries(entries);
    this.marks = marks;
    this.occupancy.reset(taken);
    this.search = isSmall ? this.scan : this.searchSlots;
    this.salt = isSmall ? 0 : salt;
    this.adopt(capacity);
  }

  /** In a rebuild, chooses the new slot of the entry in `from`, and marks it in the new `marks`. */
  protected place(from: number, marks: Marks, salt: number): number {
    const mark = this.markAt(from);
    if (this.isSmall) this.admitIdentity(this.keyAt(from), ~mark);
    const capacity = marks.length | 0;
    let to = topBits(Math.imul(mark, salt), shiftFor(capacity));
    while (marks[to] !== EMPTY) to = nextSlot(to, capacity);
    marks[to] = mark;
    return to;
  }

  protected override unshare(): void {
    super.unshare();
    if (!this.isSmall) this.marks = this.marks.slice();
    this.occupancy = this.occupancy.clone();
  }
}
