/*
 * What the engines of all three structures share: the steps of a write, and when the capacity
 * changes.
 *
 * Each entry has a position. `locate` gives a key's position or else a negative "miss", which
 * holds the key's hash or its free slot. An insert hands the miss to `append`, and so searches once.
 *
 * A typed array is slow to make and takes some 200 bytes. So a table starts in a small form, which
 * is one plain array that a search scans.
 *
 * Invariants:
 * - `rebuild` fills new storage and only then adopts it, and a write resizes before it changes its
 *   entry. So whatever a policy throws, the entries are as they were.
 * - The trigger is not asked while `shrinkAt < size < growAt`. For a load trigger these are the
 *   sizes at its limits, so it costs one comparison a write. Any other is asked at every write.
 */
import { ResizeError } from '@pbds/core-policies';
import {
  checkFunction,
  checkWritable,
  describe,
  Projection,
  whileLocked,
} from '@pbds/core-policies/authoring';
import type { HashStats, ResizeAdvice } from '../policies/contracts.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { checkCount } from './checks.js';
import type { Setup } from './setup.js';
import { MAX_SLOTS } from './storage.js';
import type { Tracker } from './tracker.js';
import type { Walker } from './walker.js';

export type Visit<K, V, C> = (value: V, key: K, container: C) => void;

/** A shrink leaves room for this many times the entries, so that it is not soon undone. */
const HEADROOM = 1.5;

export abstract class Engine<K, V> {
  size = 0;
  capacity = 0;
  protected growAt = 0;
  private shrinkAt = 0;
  /** Set while the test of `deleteIf` runs. */
  locked = false;

  constructor(public setup: Setup<K>) {}

  abstract get isMap(): boolean;
  abstract get tracker(): Tracker<K, V>;
  abstract keyAt(position: number): K;
  /** On a set, the key. */
  abstract valueAt(position: number): V;
  abstract write(position: number, value: V): void;
  /** The position of `key`, or a miss. */
  abstract locate(key: K): number;
  /** Adds an absent key, and gives its position. A set gives the key as the value too. */
  abstract append(miss: number, key: K, value: V): number;
  /** The key as it would be stored. */
  abstract canonical(key: K): K;
  /** The length of the chain from a slot, or of the probe to it. Zero if it is empty. */
  abstract lengthAt(slot: number): number;
  /** Removes an entry, and never resizes. */
  protected abstract removeAt(position: number): void;
  /** Moves to new storage of `capacity` slots, and calls `adopt`. A `size` of 0 drops the entries. */
  protected abstract rebuild(capacity: number, size?: number): void;
  /** Replaces each mutable part with a copy. */
  protected abstract unshare(): void;

  /** The first step of every write. */
  beginWrite(): this {
    checkWritable(this);
    return this;
  }

  get(key: K): V | undefined {
    const position = this.locate(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  /** The position of `key`, which is added if it was absent. Finding it is no write. */
  locateOrAppend(key: K, value: V): number {
    const position = this.locate(key);
    return position < 0 ? this.beginWrite().append(position, key, value) : position;
  }

  /** Adds an entry unless its key is present, and tells whether it did. */
  insert(key: K, value: V): boolean {
    const position = this.beginWrite().locate(key);
    if (position < 0) this.append(position, key, value);
    return position < 0;
  }

  remove(key: K): boolean {
    let position = this.beginWrite().locate(key);
    if (position >= 0 && this.size <= this.shrinkAt) {
      const { capacity } = this;
      this.obey(this.setup.watcher.afterDelete(this.size - 1, capacity));
      if (this.capacity !== capacity) position = this.locate(key);
    }
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  iterate(projection: Projection): Walker<K, V> {
    return this.tracker.walk(this, projection);
  }

  forEach<C>(callback: Visit<K, V, C>, thisArg: unknown, owner: C): void {
    checkFunction(callback, 'The callback');
    const walker = this.iterate(Projection.entries);
    for (let position = walker.advance(); position >= 0; position = walker.advance()) {
      // V8 inlines a plain call, and not one through `call`.
      if (thisArg === undefined) callback(this.valueAt(position), this.keyAt(position), owner);
      else callback.call(thisArg, this.valueAt(position), this.keyAt(position), owner);
    }
  }

  /** An empty engine of the same kind and policies, which takes room only as it needs it. */
  blank(): this {
    const { setup } = this;
    const Class = this.constructor as new (...parameters: [Setup<K>, boolean, number]) => this;
    return new Class(setup.limits ? setup : setup.with({}), this.isMap, setup.allowed(0));
  }

  clone(): this {
    const copy = this.blank();
    Object.assign(copy, this, { setup: copy.setup, locked: false });
    copy.unshare();
    return copy;
  }

  clear(): void {
    this.rebuild(this.beginWrite().setup.floor, 0);
    this.size = 0;
  }

  deleteIf(test: (value: V, key: K) => unknown): number {
    checkFunction(test, 'The test');
    const { watcher } = this.beginWrite().setup;
    const doomed: number[] = [];
    const walker = this.iterate(Projection.entries);
    whileLocked(this, () => {
      for (let position = walker.advance(); position >= 0; position = walker.advance()) {
        if (test(this.valueAt(position), this.keyAt(position))) doomed.push(position);
      }
    });
    if (doomed.length === 0) return 0;
    // Last first, since a removal may move the entries that come after it.
    for (const position of doomed.reverse()) this.removeAt(position);
    // The trigger may want several steps down, which one rebuild then takes.
    let target = this.capacity;
    for (let tried = 0; target !== tried;) {
      tried = target;
      if (watcher.afterDelete(this.size, target) === 'shrink') target = this.below(target);
    }
    this.shrinkTo(target);
    return doomed.length;
  }

  reserve(entries: number): void {
    const { setup } = this.beginWrite();
    const expectedSize = checkCount(entries, 'The entries to reserve');
    this.adoptSetup(setup.with({ expectedSize }, setup.watcher), 0);
  }

  resize(slots: number): void {
    const { setup } = this.beginWrite();
    const capacity = setup.allowed(checkCount(slots, 'The slots'));
    if (capacity < setup.fewestSlots(this.size)) {
      throw new ResizeError(`There is no room for ${this.size} entries in ${slots} slots.`);
    }
    this.rebuild(capacity);
  }

  setLoadLimits(min: number, max: number): void {
    this.beginWrite();
    // A missing limit becomes `null`, which `loadTrigger` refuses. `undefined` would get a default.
    const setup = this.setup.with({ trigger: loadTrigger({ min: min ?? null, max: max ?? null }) });
    this.adoptSetup(setup, setup.allowed(setup.slotsFor(this.size)));
  }

  stats(): HashStats {
    let count = 0;
    let total = 0;
    let longest = 0;
    for (let slot = 0; slot < this.capacity; slot++) {
      const length = this.lengthAt(slot);
      if (length > 0) count++;
      total += length;
      longest = Math.max(longest, length);
    }
    return { load: this.size / this.capacity, mean: count && total / count, longest };
  }

  /** Records a new capacity, and the sizes at which the trigger is next asked. */
  protected adopt(capacity: number): void {
    const { limits, floor } = this.setup;
    this.capacity = capacity;
    this.growAt = limits ? Math.min(limits.max * capacity, MAX_SLOTS) | 0 : 0;
    this.shrinkAt = !limits ? MAX_SLOTS : capacity > floor ? Math.ceil(limits.min * capacity) : 0;
  }

  /** Tells the trigger of the coming insert, and obeys it. */
  protected prepareInsert(collisions: number): void {
    this.obey(this.setup.watcher.afterInsert(this.size + 1, this.capacity, collisions));
  }

  /** Takes a new setup, and grows to its floor or to `least` slots if need be. */
  private adoptSetup(setup: Setup<K>, least: number): void {
    const previous = this.setup;
    const needed = Math.max(setup.floor, least);
    this.setup = setup;
    try {
      if (needed > this.capacity) this.rebuild(needed);
    } catch (error) {
      this.setup = previous;
      throw error;
    }
    this.adopt(this.capacity);
  }

  private obey(advice: ResizeAdvice): void {
    const { capacity, setup } = this;
    if (advice === 'grow') {
      // Grow by at least a quarter, which keeps inserts O(1) however fine the steps of `sizes`.
      const needed = setup.limits ? setup.slotsFor(this.size + 1) : 0;
      this.rebuild(setup.allowed(Math.max(needed, capacity + 1 + (capacity >> 2))));
    } else if (advice === 'shrink') {
      this.shrinkTo(this.below(capacity));
    } else if (advice) {
      throw new TypeError(
        `A trigger must answer 'grow', 'shrink' or nothing, not ${describe(advice)}.`,
      );
    }
  }

  private shrinkTo(capacity: number): void {
    try {
      if (capacity < this.capacity) this.rebuild(capacity);
    } catch (error) {
      if (!(error instanceof ResizeError)) throw error;
      // The table stays as large as it is. Trying again at every delete would take quadratic time.
      this.shrinkAt = this.size >> 1;
    }
  }

  /** The capacity that comes of shrinking once from `capacity`: itself, if it cannot shrink. */
  private below(capacity: number): number {
    const { setup, size } = this;
    const needed = setup.limits ? setup.slotsFor(size * HEADROOM) : setup.fewestSlots(size);
    const least = Math.max(needed, setup.floor);
    for (let slots = capacity; slots > least;) {
      slots = Math.max(slots >> 1, least);
      const smaller = setup.allowed(slots);
      if (smaller < capacity) return smaller;
    }
    return capacity;
  }
}
