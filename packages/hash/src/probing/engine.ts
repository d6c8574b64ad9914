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
import { mixIn } from '../shared/container.js';
import { copyEntry, hashCell } from '../shared/entries.js';
import { GeneralEngine } from '../shared/general-engine.js';
import { mix, randomSeed } from '../shared/mix.js';
import { isInt32 } from '../shared/primitives.js';
import { createBitmap, NO_NUMBERS, OPEN_ROOM, OpenEngine } from '../shared/open-engine.js';
import { BY_POLICY, LIKE_MAP, MIN_SLOTS, type Setup } from '../shared/setup.js';
import { flip, nextSlot, shiftFor, topBits } from '../shared/slots.js';
import { createNumbers, MAX_SLOTS } from '../shared/storage.js';

export const EMPTY = 0;

export type Marks = Int32Array | Int8Array;

/** What the class has from `OpenEngine`, which is mixed into it. */
export interface ProbingEngine<K, V> extends OpenEngine<K, V> {
  stampAt(): number;
  follow(slot: number, version: number): number;
  walk(projection: Projection): ReturnType<OpenEngine<K, V>['walk']>;
}

export class ProbingEngine<K, V> extends GeneralEngine<K, V> {
  version = 0;
  taken: Int32Array | undefined = undefined;
  relievedAt = -MAX_SLOTS;
  protected search = this.scan;
  protected marks: Marks = NO_NUMBERS;
  /** The top bits of its product with a mark choose the first slot. Odd, or 0 in the small form. */
  protected salt = 0;

  constructor(setup: Setup<K>, isMap: boolean, capacity = setup.floor) {
    super(setup, isMap);
    this.rebuild(capacity, 0);
  }

  get used(): number {
    return this.size;
  }

  /** Integers have a loop of their own, short enough to inline, that compares only numbers. */
  locate(key: K): number {
    if (!isInt32(key) || this.setup.way !== LIKE_MAP) return this.search.call(this, key);
    const mark = ~(mix(key ^ this.seed) >>> 1);
    if (this.taken === undefined) {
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

  append(mark: number, key: K, value: V): void {
    if (this.size >= this.growAt) this.prepareInsert(0);
    let slot = this.home(mark);
    let distance = 0;
    for (; this.isTaken(slot); distance++) slot = nextSlot(slot, this.capacity);
    if (this.relieve(distance)) return this.append(mark, key, value);
    if (this.taken !== undefined) this.admit(key, ~mark, slot);
    this.store(slot, this.canonical(key), value);
    this.setMark(slot, mark);
    this.count(slot, 1);
  }

  protected removeAt(slot: number): void {
    this.release(slot);
    const gap = this.closeGap(slot);
    this.store(gap, undefined as K, undefined as V);
    this.setMark(gap, EMPTY);
  }

  move(from: number, to: number): void {
    this.setMark(to, this.markAt(from));
    copyEntry(this, from, this, to);
  }

  private markAt(slot: number): number {
    return this.taken === undefined ? ~this.keys[hashCell(this.keys, slot)]! : this.marks[slot];
  }

  private setMark(slot: number, mark: number): void {
    if (this.taken === undefined) this.keys[hashCell(this.keys, slot)] = ~mark as K;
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
      from = this.takenAfter(from);
      const to = this.place(from, marks, salt);
      flip(taken!, to);
      copyEntry(this, from, entries, to);
    }
    this.adoptEntries(entries);
    this.marks = marks;
    this.taken = taken;
    this.search = isSmall ? this.scan : this.searchSlots;
    this.salt = isSmall ? 0 : salt;
    this.version++;
    this.adopt(capacity);
  }

  /** Finds the entry in the slot `from` a slot among new marks, and marks it. */
  protected place(from: number, marks: Marks, salt: number): number {
    const mark = this.markAt(from);
    if (this.taken === undefined) this.admitIdentity(this.keyAt(from), ~mark);
    const capacity = marks.length | 0;
    let to = topBits(Math.imul(mark, salt), shiftFor(capacity));
    while (marks[to] !== EMPTY) to = nextSlot(to, capacity);
    marks[to] = mark;
    return to;
  }

  protected override unshare(): void {
    super.unshare();
    if (this.taken === undefined) return;
    this.marks = this.marks.slice();
    this.taken = this.taken.slice();
  }
}

mixIn(ProbingEngine, OpenEngine);
