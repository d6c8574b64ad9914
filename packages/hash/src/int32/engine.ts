/*
 * A hash table of 32-bit integer keys in a typed array, with linear probing in a power of two of
 * slots. A removal shifts the following entries back, so there are no tombstones.
 *
 * With `values: Int32Array` each value lies beside its key in `cells`, and one cache line serves a
 * lookup. Other values have an array of their own. A miss is the complement of the free slot.
 *
 * The small form has no `cells`. Its keys follow the values in `values`.
 */
import { refuseNumber } from '../shared/checks.js';
import { Engine } from '../shared/engine.js';
import { mix, randomSeed } from '../shared/mix.js';
import {
  createBitmap,
  NO_NUMBERS,
  OPEN_ROOM,
  Occupancy,
  type OpenTable,
} from '../shared/occupancy.js';
import { isInt32 } from '../shared/primitives.js';
import { MIN_SLOTS, type Setup } from '../shared/setup.js';
import { flip, isSet, nextSlot, shiftFor, stepsBetween, topBits } from '../shared/slots.js';
import { createCells, createNumbers } from '../shared/storage.js';

export class Int32Engine<V> extends Engine<number, V> implements OpenTable {
  private occupancy = new Occupancy<number, V>();
  private seed = 0;
  /** The right shift that turns a hash into a slot, or 0 in the small form. */
  private shift = 0;
  /** 1 if values lie beside their keys, or else 0: a slot's key is `cells[slot << spacing]`. */
  private readonly spacing: number;
  private cells = NO_NUMBERS;
  /** The values that are not in `cells`, by slot. A `Float64Array` passes for an array here. */
  private values: V[] | undefined = undefined;

  constructor(
    setup: Setup<number>,
    readonly isMap: boolean,
    capacity = setup.floor,
  ) {
    super(setup);
    this.spacing = setup.policies.values === Int32Array ? 1 : 0;
    this.rebuild(capacity, 0);
  }

  get tracker(): Occupancy<number, V> {
    return this.occupancy;
  }

  private get isSmall(): boolean {
    return this.shift === 0;
  }

  keyAt(slot: number): number {
    if (this.isSmall) return this.values![OPEN_ROOM + slot] as number;
    return this.cells[slot << this.spacing];
  }

  valueAt(slot: number): V {
    const { values, spacing } = this;
    return values === undefined ? (this.cells[(slot << spacing) + spacing] as V) : values[slot];
  }

  write(slot: number, value: V): void {
    this.checkValue(value);
    this.store(slot, value);
  }

  canonical(key: number): number {
    if (!isInt32(key)) refuseNumber('A key of this table', 'a 32-bit integer', key);
    return key | 0;
  }

  /** A search for an absent key mostly ends at the bitmap, which is small enough to stay cached. */
  locate(key: number): number {
    if (!isInt32(key)) return -1;
    const { cells, spacing, capacity } = this;
    const { taken } = this.occupancy;
    if (taken === undefined) {
      for (let at = 0; at < this.size; at++) if (this.values![OPEN_ROOM + at] === key) return at;
      return ~this.size;
    }
    for (let slot = this.home(key); ; slot = nextSlot(slot, capacity)) {
      if (!isSet(taken, slot)) return ~slot;
      if (cells[slot << spacing] === (key | 0)) return slot;
    }
  }

  /**
   * Reads `cells` before the bitmap, since the key is usually present. A free cell holds 0, so the
   * bitmap is needed only to tell a free cell from the key 0.
   */
  override get(key: number): V | undefined {
    if (!isInt32(key) || key === 0 || this.isSmall) return super.get(key);
    const { cells, spacing, values } = this;
    for (let slot = this.home(key); ; slot = nextSlot(slot, this.capacity)) {
      const at = slot << spacing;
      const stored = cells[at];
      if (stored === (key | 0)) return values === undefined ? (cells[at | 1] as V) : values[slot];
      if (stored === 0 && !isSet(this.occupancy.taken!, slot)) return undefined;
    }
  }

  append(miss: number, key: number, value: V): number {
    key = this.canonical(key);
    this.checkValue(value);
    const { occupancy, capacity } = this;
    const { version, taken } = occupancy;
    // Measuring the probe costs a second hash. A long one fills the bitmap's previous word.
    const mayBeLong = taken?.[stepsBetween(32, ~miss, capacity) >> 5] === -1;
    const distance = mayBeLong ? stepsBetween(this.home(key), ~miss, capacity) : 0;
    if (this.size >= this.growAt) this.prepareInsert(0);
    else if (occupancy.callsForRebuild(this, distance)) this.rebuild(capacity);
    const slot = ~(occupancy.version === version ? miss : this.locate(key));
    this.put(slot, key, this.isMap ? value : (key as V));
    occupancy.toggle(slot);
    this.size++;
    return slot;
  }

  protected removeAt(slot: number): void {
    this.put(this.occupancy.closeGap(this, slot), 0, 0 as V);
    this.size--;
  }

  lengthAt(slot: number): number {
    return this.occupancy.probeLength(this, slot);
  }

  move(from: number, to: number): void {
    this.put(to, this.keyAt(from), this.valueAt(from));
  }

  private home(key: number): number {
    return topBits(mix(key ^ this.seed), this.shift);
  }

  homeAt(slot: number): number {
    return this.home(this.cells[slot << this.spacing]);
  }

  private checkValue(value: unknown): void {
    if (this.spacing === 1) {
      if (typeof value !== 'number' || !Object.is(value | 0, value)) {
        refuseNumber('With values: Int32Array, a value', 'a 32-bit integer other than -0', value);
      }
    } else if (typeof value !== 'number' && this.setup.policies.values) {
      refuseNumber('With values: Float64Array, a value', 'a number', value);
    }
  }

  private put(slot: number, key: number, value: V): void {
    if (this.isSmall) this.values![OPEN_ROOM + slot] = key as V;
    else this.cells[slot << this.spacing] = key;
    this.store(slot, value);
  }

  private store(slot: number, value: V): void {
    if (this.values !== undefined) this.values[slot] = value;
    else if (this.spacing === 1) this.cells[(slot << 1) | 1] = value as number;
  }

  protected rebuild(capacity: number, size = this.size): void {
    const { spacing } = this;
    const isSmall = size === 0 && capacity === MIN_SLOTS;
    const values = isSmall ? createCells<V>(2 * OPEN_ROOM) : this.createValues(capacity);
    const cells = isSmall ? NO_NUMBERS : createNumbers(Int32Array, capacity << spacing);
    const taken = isSmall ? undefined : createBitmap(capacity);
    const seed = size > 0 && capacity > this.capacity ? this.seed : randomSeed();
    const shift = isSmall ? 0 : shiftFor(capacity);
    for (let from = -1; size > 0; size--) {
      from = this.occupancy.takenAfter(from);
      const key = this.keyAt(from);
      let to = topBits(mix(key ^ seed), shift);
      while (isSet(taken!, to)) to = nextSlot(to, capacity);
      flip(taken!, to);
      cells[to << spacing] = key;
      if (values !== undefined) values[to] = this.valueAt(from);
      else if (spacing === 1) cells[(to << 1) | 1] = this.valueAt(from) as number;
    }
    this.cells = cells;
    this.values = values;
    this.occupancy.reset(taken);
    this.seed = seed;
    this.shift = shift;
    this.adopt(capacity);
  }

  private createValues(length: number): V[] | undefined {
    if (this.spacing === 1 || !this.isMap) return undefined;
    if (!this.setup.policies.values) return createCells(length);
    return createNumbers(Float64Array, length) as unknown as V[];
  }

  protected unshare(): void {
    if (!this.isSmall) this.cells = this.cells.slice();
    this.occupancy = this.occupancy.clone();
    this.values = this.values?.slice();
  }
}
