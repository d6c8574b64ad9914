/*
 * A hash table of 32-bit integer keys in a typed array, with linear probing in a power of two of
 * slots. A removal shifts the following entries back, so there are no tombstones.
 *
 * 0 marks an empty slot. The key 0 has a slot of its own, after the others, and `hasZero`.
 *
 * With `values: Int32Array` each value lies beside its key in `cells`, and one cache line serves a
 * lookup. Other values have an array of their own. A miss is the complement of the free slot.
 */
import type { Projection } from '@pbds/core-policies/authoring';
import { refuseNumber } from '../shared/checks.js';
import { Engine, type Walker } from '../shared/engine.js';
import { mix, randomSeed } from '../shared/mix.js';
import { isInt32 } from '../shared/primitives.js';
import { isCrowded, LONG_PROBE, SlotIterator } from '../shared/open-addressing.js';
import type { Setup } from '../shared/setup.js';
import { nextSlot, shiftFor, stepsBetween } from '../shared/slots.js';
import { createCells, createNumbers, MAX_SLOTS } from '../shared/storage.js';

const NO_CELLS = new Int32Array(0);

export class Int32Engine<V> extends Engine<number, V> {
  version = 0;
  private seed = 0;
  /** The version when crowding last changed the seed. The first is as if long ago. */
  private relievedAt = -MAX_SLOTS;
  private shift = 0;
  private hasZero = false;
  /** 1 if values lie beside their keys, or else 0: a slot's key is `cells[slot << spacing]`. */
  private readonly spacing: number;
  private cells = NO_CELLS;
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

  override get slotCount(): number {
    return this.capacity + 1;
  }

  keyAt(slot: number): number {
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

  locate(key: number): number {
    if (!isInt32(key)) return -1;
    const { cells, spacing, capacity } = this;
    const wanted = key | 0;
    if (wanted === 0) return this.hasZero ? capacity : ~capacity;
    for (let slot = this.home(wanted); ; slot = nextSlot(slot, capacity)) {
      const found = cells[slot << spacing];
      if (found === wanted) return slot;
      if (found === 0) return ~slot;
    }
  }

  append(miss: number, key: number, value: V): void {
    key = this.canonical(key);
    this.checkValue(value);
    let slot = ~miss;
    // Measuring a probe takes a second hash. Crowding lasts, so one insert in eight will show it.
    const distance = slot & 7 || key === 0 ? 0 : this.distanceOf(key, slot);
    if (this.size >= this.growAt || distance > LONG_PROBE) slot = this.makeRoom(key, distance);
    if (key === 0) this.hasZero = true;
    this.cells[slot << this.spacing] = key;
    this.store(slot, value);
    this.size++;
    this.version++;
  }

  /** Rebuilds if need be, and gives the slot for `key`. */
  private makeRoom(key: number, distance: number): number {
    if (this.size >= this.growAt) this.prepareInsert(distance);
    if (isCrowded(distance, this.version - this.relievedAt, this.capacity)) {
      this.rebuild(this.capacity);
      this.relievedAt = this.version;
    }
    return ~this.locate(key);
  }

  protected removeAt(gap: number): void {
    const { cells, values, spacing, capacity } = this;
    if (gap === capacity) this.hasZero = false;
    else {
      // Each following entry moves back if its probe would otherwise stop short at the gap.
      for (let slot = nextSlot(gap, capacity); ; slot = nextSlot(slot, capacity)) {
        const key = cells[slot << spacing];
        if (key === 0) break;
        if (this.distanceOf(key, slot) < stepsBetween(gap, slot, capacity)) continue;
        cells[gap << spacing] = key;
        this.store(gap, this.valueAt(slot));
        gap = slot;
      }
      cells[gap << spacing] = 0;
    }
    // Any number lets go of the value, and suits both kinds of array.
    if (values !== undefined) values[gap] = 0 as V;
    this.size--;
    this.version++;
  }

  private home(key: number): number {
    return mix(key ^ this.seed) >>> this.shift;
  }

  private distanceOf(key: number, slot: number): number {
    return stepsBetween(this.home(key), slot, this.capacity);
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

  private store(slot: number, value: V): void {
    if (this.spacing === 1) this.cells[(slot << 1) | 1] = value as number;
    else if (this.values !== undefined) this.values[slot] = value;
  }

  protected lengthAt(slot: number): number {
    if (slot === this.capacity) return +this.hasZero;
    const key = this.keyAt(slot);
    return key === 0 ? 0 : 1 + this.distanceOf(key, slot);
  }

  liveBits(from: number, to: number): number {
    const { cells, spacing } = this;
    let bits = 0;
    for (let at = from << spacing; at < to << spacing; at = (at + 1 + spacing) | 0) {
      bits = (bits << 1) | ((cells[at] | (0 - cells[at])) >>> 31);
    }
    return this.hasZero && to > this.capacity ? bits | 1 : bits;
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
    const { spacing } = this;
    const values = this.createValues(capacity + 1);
    const cells = createNumbers(Int32Array, (capacity + 1) * (1 + spacing));
    const seed = size > 0 && capacity > this.capacity ? this.seed : randomSeed();
    if (size === 0) this.hasZero = false;
    else this.spread(cells, values, capacity, seed);
    this.cells = cells;
    this.values = values;
    this.seed = seed;
    this.shift = shiftFor(capacity);
    this.version++;
    this.adopt(capacity);
  }

  /** Moves the entries to new storage, and spoils the old. */
  private spread(cells: Int32Array, values: V[] | undefined, capacity: number, seed: number): void {
    const { cells: old, values: oldValues, capacity: oldCapacity, spacing } = this;
    const shift = shiftFor(capacity);
    cells[(capacity << spacing) + spacing] = old[(oldCapacity << spacing) + spacing];
    if (values !== undefined) values[capacity] = oldValues![oldCapacity];
    // Closing the gaps first takes no branch. One for each slot would be mispredicted half the time.
    let count = 0;
    for (let slot = 0; slot < oldCapacity; slot++) {
      const key = (old[count << spacing] = old[slot << spacing]);
      if (spacing === 1) old[(count << 1) | 1] = old[(slot << 1) | 1];
      else if (oldValues !== undefined) oldValues[count] = oldValues[slot];
      count += +(key !== 0);
    }
    for (let from = 0; from < count; from++) {
      let to = mix(old[from << spacing] ^ seed) >>> shift;
      while (cells[to << spacing] !== 0) to = nextSlot(to, capacity);
      cells[to << spacing] = old[from << spacing];
      if (spacing === 1) cells[(to << 1) | 1] = old[(from << 1) | 1];
      else if (values !== undefined) values[to] = oldValues![from];
    }
  }

  private createValues(length: number): V[] | undefined {
    if (this.spacing === 1 || !this.isMap) return undefined;
    if (!this.setup.policies.values) return createCells(length);
    return createNumbers(Float64Array, length) as unknown as V[];
  }

  protected unshare(): void {
    this.cells = this.cells.slice();
    this.values = this.values?.slice();
  }
}
