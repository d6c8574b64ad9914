/*
 * A hash table of 32-bit integer keys in a typed array, with linear probing in a power of two of
 * slots. A removal shifts the following entries back, so there are no tombstones.
 *
 * 0 marks an empty slot. The key 0 has a slot of its own, after the others, and `hasZero`.
 *
 * With `values: Int32Array` each value lies beside its key in `cells`, and one cache line serves a
 * lookup. Other values have an array of their own. A miss is the complement of the free slot.
 */

import { checkOptions, describe, type Projection } from '@pbds/core-policies/authoring';
import { mix, randomSeed } from '../hashing/mix.js';
import type { Int32HashSetOptions, Trigger } from '../policies/contracts.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { checkCount, refuseNumber } from '../table/checks.js';
import {
  checkOpenTrigger,
  isCrowded,
  LONG_PROBE,
  SlotIterator,
  startOfPass,
} from '../table/open-addressing.js';
import { createCells, createNumbers, MAX_SLOTS } from '../table/storage.js';
import { Table, type Walker } from '../table/table.js';

/** Slots are small, and with half of them empty most probes end at the first. */
const trigger = loadTrigger({ max: 0.5 });

interface Int32Policies extends Int32HashSetOptions {
  readonly values?: Int32ArrayConstructor | Float64ArrayConstructor;
}

export function createInt32Table<V>(
  options: Int32Policies | undefined,
  isMap: boolean,
): Int32Table<V> {
  const { values, expectedSize = 0 } = checkOptions(
    options,
    isMap ? ['values', 'expectedSize'] : ['expectedSize'],
  );
  if (values !== undefined && values !== Int32Array && values !== Float64Array) {
    throw new TypeError(
      `The option values must be Int32Array or Float64Array, not ${describe(values)}.`,
    );
  }
  checkCount(expectedSize, 'The option expectedSize');
  return new Int32Table(Object.freeze(isMap ? { values, expectedSize } : { expectedSize }), isMap);
}

export function checkKey(key: number): void {
  if (typeof key !== 'number' || (key | 0) !== key) {
    refuseNumber('A key of this table', 'a 32-bit integer', key);
  }
}

/** Moves the keys and values in the first `slots` of `source`, which it spoils, to a new table. */
function spreadPairs(
  source: Int32Array,
  slots: number,
  target: Int32Array,
  seed: number,
  shift: number,
): void {
  // Closing the gaps first takes no branch. One for each slot would be mispredicted half the time.
  let end = 0;
  for (let at = 0; at < slots << 1; at = (at + 2) | 0) {
    const key = (source[end] = source[at]);
    source[end | 1] = source[at | 1];
    end = (end + (+(key !== 0) << 1)) | 0;
  }
  // The last pair is that of the key 0.
  const mask = target.length - 3;
  for (let at = 0; at < end; at = (at + 2) | 0) {
    let to = (mix(source[at] ^ seed) >>> shift) << 1;
    while (target[to] !== 0) to = (to + 2) & mask;
    target[to] = source[at];
    target[to | 1] = source[at | 1];
  }
}

export class Int32Table<V> extends Table<number, V, Int32Policies> {
  version = 0;
  private seed = randomSeed();
  /** The version when `seed` was drawn. The first is as if long ago. */
  private seededAt = -MAX_SLOTS;
  private shift = 0;
  private hasZero = false;
  /** 1 if values lie beside their keys, or else 0: a slot's key is `cells[slot << paired]`. */
  private readonly paired: number;
  private cells!: Int32Array;
  /** The values that are not in `cells`, by slot. A `Float64Array` passes for an array here. */
  private values: V[] | undefined = undefined;

  constructor(policies: Int32Policies, isMap: boolean) {
    super(policies, isMap, trigger);
    this.paired = policies.values === Int32Array ? 1 : 0;
    this.clear();
  }

  get comparesLikeMap(): boolean {
    return true;
  }

  get end(): number {
    return this.capacity + 1;
  }

  isLive(slot: number): boolean {
    return slot === this.capacity ? this.hasZero : this.cells[slot << this.paired] !== 0;
  }

  override start(): number {
    return startOfPass(this);
  }

  protected createIterator(projection: Projection): Walker {
    return new SlotIterator(this, projection);
  }

  keyAt(slot: number): number {
    return this.cells[slot << this.paired];
  }

  valueAt(slot: number): V {
    const { values, paired } = this;
    return values === undefined ? (this.cells[(slot << paired) + paired] as V) : values[slot];
  }

  write(slot: number, value: V): void {
    this.checkValue(value);
    this.store(slot, value);
  }

  locate(key: number): number {
    if (typeof key !== 'number' || (key | 0) !== key) return -1;
    const { cells, paired, capacity } = this;
    const wanted = key | 0;
    if (wanted === 0) return this.hasZero ? capacity : ~capacity;
    for (let slot = this.home(wanted); ; slot = (slot + 1) & (capacity - 1)) {
      const found = cells[slot << paired];
      if (found === wanted) return slot;
      if (found === 0) return ~slot;
    }
  }

  /** The usual read, in the fewest steps: the fewer, the more cache misses of a loop overlap. */
  get(key: number): V | undefined {
    if (this.paired === 0 || typeof key !== 'number' || (key | 0) !== key || key === 0) {
      const slot = this.locate(key);
      return slot < 0 ? undefined : this.valueAt(slot);
    }
    const { cells } = this;
    const mask = (this.capacity << 1) - 1;
    for (let at = this.home(key) << 1; ; at = (at + 2) & mask) {
      const found = cells[at];
      if (found === key) return cells[at | 1] as V;
      if (found === 0) return undefined;
    }
  }

  /** The usual write, likewise. */
  override put(key: number, value: V): void {
    const isUsual = typeof key === 'number' && (key | 0) === key && key !== 0;
    if (isUsual && this.size < this.growAt && this.locked === false) {
      this.checkValue(value);
      const { cells, paired } = this;
      const mask = (this.capacity << paired) - 1;
      let at = this.home(key) << paired;
      for (let distance = 0; distance <= LONG_PROBE; distance++, at = ((at | paired) + 1) & mask) {
        const found = cells[at];
        if (found === 0) {
          cells[at] = key;
          this.size++;
          this.version++;
        } else if (found !== key) continue;
        if (paired === 1) cells[at | 1] = value as number;
        else if (this.values !== undefined) this.values[at] = value;
        return;
      }
    }
    super.put(key, value);
  }

  append(miss: number, key: number, value: V): void {
    checkKey(key);
    this.checkValue(value);
    let slot = ~miss;
    const distance = key === 0 ? 0 : (slot - this.home(key)) & (this.capacity - 1);
    if (this.size >= this.growAt || distance > LONG_PROBE) slot = this.makeRoom(key, distance);
    if (key === 0) this.hasZero = true;
    this.cells[slot << this.paired] = key;
    this.store(slot, value);
    this.size++;
    this.version++;
  }

  remove(key: number): boolean {
    this.checkUnlocked();
    const slot = this.locate(key);
    if (slot < 0) return false;
    if (this.size <= this.shrinkAt) return this.removeWatched(key, slot);
    this.removeAt(slot);
    return true;
  }

  protected removeAt(gap: number): void {
    const { cells, values, paired } = this;
    const mask = this.capacity - 1;
    if (gap > mask) this.hasZero = false;
    else {
      // Each following entry moves back if its probe would otherwise stop short at the gap.
      for (let slot = (gap + 1) & mask; cells[slot << paired] !== 0; slot = (slot + 1) & mask) {
        const key = cells[slot << paired];
        if (((slot - this.home(key)) & mask) < ((slot - gap) & mask)) continue;
        cells[gap << paired] = key;
        this.store(gap, this.valueAt(slot));
        gap = slot;
      }
      cells[gap << paired] = 0;
    }
    // Any number lets go of the value, and suits both kinds of array.
    if (values !== undefined) values[gap] = 0 as V;
    this.size--;
    this.version++;
  }

  private home(key: number): number {
    return mix(key ^ this.seed) >>> this.shift;
  }

  private checkValue(value: unknown): void {
    if (this.paired === 1) {
      if (typeof value !== 'number' || !Object.is(value | 0, value)) {
        refuseNumber('With values: Int32Array, a value', 'a 32-bit integer other than -0', value);
      }
    } else if (typeof value !== 'number' && this.policies.values) {
      refuseNumber('With values: Float64Array, a value', 'a number', value);
    }
  }

  private store(slot: number, value: V): void {
    if (this.paired) this.cells[2 * slot + 1] = value as number;
    else if (this.values !== undefined) this.values[slot] = value;
  }

  /** Rebuilds if need be, and gives the slot for `key`. */
  private makeRoom(key: number, distance: number): number {
    if (this.size >= this.growAt) this.prepareInsert(distance);
    if (isCrowded(distance, this.version - this.seededAt, this.capacity)) {
      this.rebuild(this.capacity, this.end, randomSeed());
      this.seededAt = this.version;
    }
    return ~this.locate(key);
  }

  protected lengthAt(slot: number): number {
    if (!this.isLive(slot)) return 0;
    const key = this.keyAt(slot);
    return key === 0 ? 1 : 1 + ((slot - this.home(key)) & (this.capacity - 1));
  }

  protected override get slotCount(): number {
    return this.end;
  }

  protected override fewestSlots(entries: number): number {
    return entries + 1;
  }

  protected override watch(trigger: Trigger): void {
    checkOpenTrigger(trigger);
    super.watch(trigger);
  }

  protected reset(capacity: number): void {
    this.rebuild(capacity, 0);
    this.hasZero = false;
  }

  /** Keeps the entries of the first `end` slots. */
  protected rebuild(capacity: number, end = this.end, seed = this.seed): void {
    const { cells: oldCells, values: oldValues, paired } = this;
    const values = this.createValues(capacity + 1);
    const cells = createNumbers(Int32Array, (capacity + 1) * (1 + paired));

    const shift = Math.clz32(capacity) + 1;

    if (paired) {
      spreadPairs(oldCells, end - 1, cells, seed, shift);
      if (end > 0) cells[2 * capacity + 1] = oldCells[2 * end - 1];
    } else {
      for (let from = 0; from < end; from++) {
        const key = oldCells[from];
        let to = capacity;
        if (key !== 0) {
          to = mix(key ^ seed) >>> shift;
          while (cells[to] !== 0) to = (to + 1) & (capacity - 1);
          cells[to] = key;
        } else if (from !== end - 1 || !this.hasZero) continue;
        if (values !== undefined) values[to] = oldValues![from];
      }
    }

    this.cells = cells;
    this.values = values;
    this.seed = seed;
    this.shift = shift;
    this.version++;
    this.adopt(capacity);
  }

  private createValues(length: number): V[] | undefined {
    if (this.paired || !this.isMap) return undefined;
    if (!this.policies.values) return createCells(length);
    return createNumbers(Float64Array, length) as unknown as V[];
  }

  protected unshare(): void {
    this.cells = this.cells.slice();
    this.values = this.values?.slice();
  }
}
