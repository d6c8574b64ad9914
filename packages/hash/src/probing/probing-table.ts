/*
 * A hash table with open addressing. Each slot has a key, a value and a mark: `EMPTY`, `TOMBSTONE`,
 * or the complement of the key's hash, which is negative. A search reads only marks until one fits.
 *
 * A direct table probes linearly in a power of two of slots, of which its load trigger keeps one
 * empty. A removal shifts the following entries back, so it never has tombstones.
 *
 * Any other table asks its policies for each slot. It cannot tell which probes pass a slot, so a
 * removal leaves a tombstone, and it rebuilds before they take a quarter of the free slots.
 */
import { InsertError, ResizeError } from '@pbds/core-policies';
import { builtInName, type Projection } from '@pbds/core-policies/authoring';
import { codeHash, EXACT, NO_CODE } from '../hashing/codes.js';
import { mix, randomSeed } from '../hashing/mix.js';
import { stringHash } from '../hashing/primitives.js';
import type { ProbingHashOptions, Trigger } from '../policies/contracts.js';
import { linearProbe } from '../policies/linear-probe.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { checkSlot, refuseNumber } from '../table/checks.js';
import { GeneralTable } from '../table/general-table.js';
import {
  checkOpenTrigger,
  isCrowded,
  LONG_PROBE,
  SlotIterator,
  startOfPass,
} from '../table/open-addressing.js';
import { resolveOptions, type Policies } from '../table/options.js';
import {
  copyEntry,
  createEntries,
  createNumbers,
  MAX_SLOTS,
  type Entries,
} from '../table/storage.js';
import type { Walker } from '../table/table.js';

const EMPTY = 0;
const TOMBSTONE = 1;
/** The mark of every entry when hashes are not stored, and marks take one byte. */
const TAKEN = -1;

const NO_SLOT = 'The probe found no free slot. Let it reach every slot, or let the table grow.';

type Marks = Int32Array | Int8Array;

function randomSalt(): number {
  return randomSeed() | 0x20000001;
}

/** A linear probe for an absent key takes under 4 steps at this load, and over 8 at 0.75. */
const trigger = loadTrigger({ max: 0.6 });

function resolve<K>(options?: ProbingHashOptions<K>): Policies<K> {
  const defaults = { trigger, probe: linearProbe };
  return resolveOptions<K>(options, defaults, 'slotOf', ['hash', 'reduce', 'probe']);
}

const defaults = resolve<unknown>();

export function createProbingTable<K, V>(
  options: ProbingHashOptions<K> | undefined,
  isMap: boolean,
): ProbingTable<K, V> {
  return new ProbingTable(options === undefined ? defaults : resolve(options), isMap);
}

export class ProbingTable<K, V> extends GeneralTable<K, V> {
  version = 0;
  /** The version when `salt` was drawn. The first is as if long ago. */
  private saltedAt = -MAX_SLOTS;
  private tombstones = 0;
  /** An odd multiplier. The top bits of its product with a mark choose the first slot. */
  private salt = randomSalt();
  private shift = 0;
  private marks!: Marks;

  constructor(policies: Policies<K>, isMap: boolean) {
    super(
      policies,
      isMap,
      builtInName(policies.probe) === 'linearProbe' &&
        builtInName(policies.trigger) === 'loadTrigger',
    );
    if (this.plain) this.search = this.locateString;
    else if (this.codeOf) this.search = this.locateCoded;
    else this.search = this.direct ? this.locateAny : this.locateByPolicy;
    this.clear();
  }

  get end(): number {
    return this.capacity;
  }

  isLive(slot: number): boolean {
    return this.marks[slot] < 0;
  }

  override start(): number {
    return startOfPass(this);
  }

  protected createIterator(projection: Projection): Walker {
    return new SlotIterator(this, projection);
  }

  /** Integers and strings have loops of their own, whose comparisons only ever see one type. */
  locate(key: K): number {
    if (typeof key !== 'number' || (key | 0) !== key || this.plain === false) {
      return this.search.call(this, key);
    }
    const mark = ~(mix(key ^ this.seed) >>> 1);
    // An integer is as quick to compare as a mark, so a hit among numbers reads only one array.
    for (let slot = this.home(mark); ; slot = (slot + 1) & (this.capacity - 1)) {
      const stored = this.keys[slot << this.paired];
      if (typeof stored === 'number') {
        if (stored === key) return slot;
      } else if (this.marks[slot] === EMPTY) return mark;
    }
  }

  /** The usual read, in the fewest steps: the fewer, the more cache misses of a loop overlap. */
  get(key: K): V | undefined {
    if (typeof key !== 'number' || (key | 0) !== key || this.plain === false || this.paired === 0) {
      const slot = this.search.call(this, key);
      return slot < 0 ? undefined : this.valueAt(slot);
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

  private locateString(key: K): number {
    if (typeof key !== 'string') return this.locateAny(key);
    const { marks } = this;
    const mark = ~(stringHash(key, this.seed) >>> 1);
    for (let slot = this.home(mark); marks[slot] !== 0; slot = (slot + 1) & (this.capacity - 1)) {
      if (marks[slot] === mark && this.keys[slot << this.paired] === key) return slot;
    }
    return mark;
  }

  private locateCoded(key: K): number {
    const code = this.codeOf!(key);
    if (code === NO_CODE) return this.locateAny(key);
    const { marks, codes } = this;
    const mark = ~codeHash(code, this.seed);
    for (let slot = this.home(mark); marks[slot] !== 0; slot = (slot + 1) & (this.capacity - 1)) {
      if (marks[slot] === mark && (code < EXACT || codes?.[slot] === code)) return slot;
    }
    return mark;
  }

  private locateAny(key: K): number {
    const mark = ~this.hashOf(key);
    const { marks } = this;
    for (let slot = this.home(mark); marks[slot] !== 0; slot = (slot + 1) & (this.capacity - 1)) {
      if (marks[slot] === mark && this.matches(this.keyAt(slot), key)) return slot;
    }
    return mark;
  }

  private locateByPolicy(key: K): number {
    const miss = ~this.hashOf(key);
    const { marks, capacity } = this;
    const mark = this.policies.storeHash ? miss : TAKEN;
    const home = this.homeByPolicy(miss, capacity, this.salt);
    for (let attempt = 0; attempt < 2 * capacity; attempt++) {
      const slot = this.slotByPolicy(key, home, attempt, capacity);
      if (marks[slot] === EMPTY) break;
      if (marks[slot] === mark && this.matches(this.keyAt(slot), key)) return slot;
    }
    return miss;
  }

  append(miss: number, key: K, value: V): void {
    const direct = this.direct === true;
    const slot = direct ? this.claim(miss) : this.claimByPolicy(miss, key);
    this.store(slot, this.admit(key, ~miss, slot), value);
    if (direct) this.marks[slot] = miss;
    else this.markByPolicy(slot, miss);
    this.size++;
    this.version++;
  }

  /** Resizes if need be, and finds the slot for a new entry. */
  private claim(mark: number): number {
    if (this.size >= this.growAt) this.prepareInsert(0);
    const { marks, capacity } = this;
    let slot = this.home(mark);
    let distance = 0;
    for (; marks[slot] !== 0; distance++) slot = (slot + 1) & (capacity - 1);
    return distance > LONG_PROBE && this.relieve(distance) ? this.claim(mark) : slot;
  }

  /** Rebuilds with a new salt if an insert's probe shows crowding, and tells whether it did. */
  private relieve(distance: number): boolean {
    if (!isCrowded(distance, this.version - this.saltedAt, this.capacity)) return false;
    this.rebuild(this.capacity, this.capacity, randomSalt());
    this.saltedAt = this.version;
    return true;
  }

  private claimByPolicy(miss: number, key: K): number {
    try {
      let home = this.homeByPolicy(miss, this.capacity, this.salt);
      let attempt = this.firstFreeAttempt(key, home, this.marks);
      const { version } = this;
      if (this.size >= this.growAt) this.prepareInsert(Math.min(attempt, this.size));
      const { capacity } = this;
      if (4 * this.tombstones > capacity - this.size) this.rebuild(capacity);
      else if (!this.policies.reduce && !this.policies.slotOf) this.relieve(attempt);
      if (this.version !== version) {
        home = this.homeByPolicy(miss, capacity, this.salt);
        attempt = this.firstFreeAttempt(key, home, this.marks);
      }
      if (attempt === Infinity) throw new InsertError(NO_SLOT);
      return this.slotByPolicy(key, home, attempt, capacity);
    } catch (error) {
      throw error instanceof ResizeError ? new InsertError(error.message, { cause: error }) : error;
    }
  }

  private markByPolicy(slot: number, miss: number): void {
    if (this.marks[slot] === TOMBSTONE) this.tombstones--;
    this.marks[slot] = this.policies.storeHash ? miss : TAKEN;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const slot = this.locate(key);
    if (slot < 0) return false;
    if (this.size <= this.shrinkAt) return this.removeWatched(key, slot);
    this.removeAt(slot);
    return true;
  }

  protected removeAt(slot: number): void {
    this.release(slot);
    this.version++;
    if (this.direct) return this.closeGap(slot);
    this.marks[slot] = TOMBSTONE;
    this.tombstones++;
  }

  /** Moves back each following entry whose probe would otherwise stop short at `gap`. */
  private closeGap(gap: number): void {
    const { marks } = this;
    const mask = this.capacity - 1;
    for (let slot = (gap + 1) & mask; marks[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slot - this.home(marks[slot])) & mask) < ((slot - gap) & mask)) continue;
      marks[gap] = marks[slot];
      copyEntry(this, slot, this, gap);
      this.store(slot, undefined as K, undefined as V);
      gap = slot;
    }
    marks[gap] = EMPTY;
  }

  private home(mark: number): number {
    return Math.imul(mark, this.salt) >>> this.shift;
  }

  /** The same as `home` where both apply. */
  private homeByPolicy(miss: number, capacity: number, salt: number): number {
    const { reduce } = this.policies;
    if (reduce) return checkSlot(reduce(~miss, capacity), capacity, 'reduce');
    return (((Math.imul(miss, salt) >>> 0) / 2 ** 32) * capacity) | 0;
  }

  private slotByPolicy(key: K, home: number, attempt: number, capacity: number): number {
    const { slotOf, probe } = this.policies;
    if (slotOf)
      return checkSlot(slotOf(this.canonical(key), attempt, capacity), capacity, 'slotOf');
    const offset = probe!(attempt, capacity);
    if (!Number.isInteger(offset)) refuseNumber('The result of probe', 'an integer', offset);
    const slot = home + offset;
    return (slot >= 0 && slot < capacity ? slot : ((slot % capacity) + capacity) % capacity) | 0;
  }

  /** The attempt at which a probe of `marks` finds a free slot, or `Infinity`. */
  private firstFreeAttempt(key: K, home: number, marks: Marks): number {
    for (let attempt = 0; attempt < 2 * marks.length; attempt++) {
      if (marks[this.slotByPolicy(key, home, attempt, marks.length)] >= 0) return attempt;
    }
    return Infinity;
  }

  /** The complement of the hash of the key in `slot`. */
  private missAt(slot: number): number {
    return this.policies.storeHash ? this.marks[slot] : ~this.hashOf(this.keyAt(slot));
  }

  protected lengthAt(slot: number): number {
    if (!this.isLive(slot)) return 0;
    const { capacity } = this;
    const home = this.homeByPolicy(this.missAt(slot), capacity, this.salt);
    let attempt = 0;
    while (attempt < 2 * capacity) {
      if (this.slotByPolicy(this.keyAt(slot), home, attempt++, capacity) === slot) break;
    }
    return attempt;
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
  }

  /** Keeps the entries of the first `end` slots. */
  protected rebuild(capacity: number, end = this.capacity, salt = this.salt): void {
    const entries = createEntries<K, V>(capacity, this.isMap, end > 0 && !!this.codes);
    const marks = createNumbers<Marks>(this.policies.storeHash ? Int32Array : Int8Array, capacity);

    const shift = Math.clz32(capacity) + 1;

    if (this.direct) this.spread(end, marks, entries, salt, shift);
    else this.spreadByPolicy(end, marks, entries, salt);

    this.adoptEntries(entries);
    this.marks = marks;
    this.salt = salt;
    this.shift = shift;
    this.tombstones = 0;
    this.version++;
    this.adopt(capacity);
  }

  private spread(
    end: number,
    marks: Marks,
    entries: Entries<K, V>,
    salt: number,
    shift: number,
  ): void {
    const mask = marks.length - 1;
    for (let from = 0; from < end; from++) {
      const mark = this.marks[from];
      if (mark === 0) continue;
      let to = Math.imul(mark, salt) >>> shift;
      while (marks[to] !== 0) to = (to + 1) & mask;
      marks[to] = mark;
      copyEntry(this, from, entries, to);
    }
  }

  private spreadByPolicy(end: number, marks: Marks, entries: Entries<K, V>, salt: number): void {
    for (let from = 0; from < end; from++) {
      if (!this.isLive(from)) continue;
      const key = this.keyAt(from);
      const home = this.homeByPolicy(this.missAt(from), marks.length, salt);
      const attempt = this.firstFreeAttempt(key, home, marks);
      if (attempt === Infinity) throw new ResizeError(NO_SLOT);
      const to = this.slotByPolicy(key, home, attempt, marks.length);
      marks[to] = this.marks[from];
      copyEntry(this, from, entries, to);
    }
  }

  protected override unshare(): void {
    super.unshare();
    this.marks = this.marks.slice();
  }
}
