/*
 * What the three tables share: their capacity, and when and how it changes.
 *
 * Entries have positions, in `[0, end)`. `locate` gives a key's position or else a negative "miss",
 * which `append` takes back so that nothing is hashed twice.
 *
 * Invariants:
 * - `rebuild` fills new storage and only then adopts it, and a write resizes before it changes its
 *   entry. So whatever a policy throws, the entries are as they were.
 * - The trigger has nothing to say while `shrinkAt < size < growAt`, and is not asked. A load
 *   trigger thus costs one comparison a write. For any other trigger that range is empty.
 *
 * Only rare work is here. V8 shares a method's type feedback among subclasses, so each table has
 * its own `locate`, `append` and `remove`.
 */
import { ResizeError, type ContainerIterator } from '@pbds/core-policies';
import {
  builtInName,
  checkFunction,
  describe,
  lockedError,
  Projection,
} from '@pbds/core-policies/authoring';
import type {
  HashStats,
  ResizeAdvice,
  Sizes,
  Trigger,
  TriggerState,
} from '../policies/contracts.js';
import { loadTrigger, type LoadTrigger } from '../policies/load-trigger.js';
import { checkCount } from './checks.js';
import { MAX_SLOTS, tooLargeError } from './storage.js';

/** The policies that govern capacity, with their defaults filled in. */
export interface SizingPolicies {
  readonly sizes?: Sizes;
  readonly trigger?: Trigger;
  readonly expectedSize?: number;
}

/** An iterator that can also be stepped without making results. */
export interface Walker {
  /** The position of the next entry, or -1 after the last. */
  advance(): number;
}

/** The smallest of the default capacities. */
const MIN_SLOTS = 8;
/** A shrink leaves room for this many times the entries, so that it is not soon undone. */
const HEADROOM = 1.5;
/** The load that `reserve` plans for when the trigger names none. */
const PLANNED_LOAD = 0.5;

export abstract class Table<K, V, P extends SizingPolicies = SizingPolicies> {
  size = 0;
  capacity = 0;
  /** Set while the test of `deleteIf` runs. */
  locked = false;
  protected growAt = 0;
  protected shrinkAt = 0;
  /** The entries for which room is kept, and the capacity that this takes. */
  protected reserved: number;
  private floor = 0;
  private trigger!: Trigger;
  private watcher!: TriggerState;
  /** The trigger, if it is a load trigger. */
  protected limits: LoadTrigger | undefined;

  constructor(
    public policies: P,
    readonly isMap: boolean,
    trigger: Trigger,
  ) {
    this.reserved = policies.expectedSize!;
    this.watch(trigger);
  }

  /** One past the last position. */
  abstract get end(): number;
  abstract isLive(position: number): boolean;
  abstract keyAt(position: number): K;
  /** On a set, the key. */
  abstract valueAt(position: number): V;
  abstract write(position: number, value: V): void;
  abstract locate(key: K): number;
  /** Adds an absent key. A set gives the key as the value too. */
  abstract append(miss: number, key: K, value: V): void;
  protected abstract createIterator(projection: Projection): Walker;
  /** The length of the chain from a slot, or of the probe to it. Zero if it is empty. */
  protected abstract lengthAt(slot: number): number;
  /** Removes an entry, and never resizes. */
  protected abstract removeAt(position: number): void;
  /** Moves the entries to new storage of `capacity` slots, then calls `adopt`. */
  protected abstract rebuild(capacity: number): void;
  /** As `rebuild`, with no entries. */
  protected abstract reset(capacity: number): void;
  /** Replaces each mutable part with a copy. */
  protected abstract unshare(): void;

  /** Where a pass over the entries begins. It wraps round at `end`. */
  start(): number {
    return 0;
  }

  /** The slots that `stats` looks at. */
  protected get slotCount(): number {
    return this.capacity;
  }

  /** The fewest slots that can hold `entries`. */
  protected fewestSlots(_entries: number): number {
    return 1;
  }

  /** Whether keys are equal exactly when `Map` finds them so. */
  abstract get comparesLikeMap(): boolean;

  checkUnlocked(): void {
    if (this.locked === true) throw lockedError();
  }

  iterate<T>(projection: Projection): ContainerIterator<T> {
    return this.createIterator(projection) as unknown as ContainerIterator<T>;
  }

  forEach<C>(
    callback: (value: V, key: K, container: C) => void,
    thisArg: unknown,
    container: C,
  ): void {
    checkFunction(callback, 'The callback');
    const walker = this.createIterator(Projection.entries);
    for (let position = walker.advance(); position >= 0; position = walker.advance()) {
      // V8 inlines a plain call, and not one through `call`.
      if (thisArg === undefined) callback(this.valueAt(position), this.keyAt(position), container);
      else callback.call(thisArg, this.valueAt(position), this.keyAt(position), container);
    }
  }

  /** Adds an entry or replaces its value. A hot path has its own copy of this. */
  put(key: K, value: V): void {
    this.checkUnlocked();
    const position = this.locate(key);
    if (position < 0) this.append(position, key, value);
    else this.write(position, value);
  }

  /** An empty table of the same kind and policies. */
  blank(): this {
    return new (this.constructor as new (policies: P, isMap: boolean) => this)(
      this.policies,
      this.isMap,
    );
  }

  clone(): this {
    const copy = this.blank();
    Object.assign(copy, this, { locked: false, watcher: copy.watcher });
    if (this.limits) copy.watcher = this.watcher;
    copy.unshare();
    return copy;
  }

  clear(): void {
    this.checkUnlocked();
    this.reset((this.floor = this.allowed(this.slotsFor(this.reserved))));
    this.size = 0;
  }

  deleteIf(test: (value: V, key: K) => unknown): number {
    checkFunction(test, 'The test');
    this.checkUnlocked();
    const doomed: number[] = [];
    this.locked = true;
    try {
      for (let step = 0, start = this.start(), end = this.end; step < end; step++) {
        const at = (start + step) % end;
        if (this.isLive(at) && test(this.valueAt(at), this.keyAt(at))) doomed.push(at);
      }
    } finally {
      this.locked = false;
    }
    // Last first, since a removal may move the entries that come after it.
    for (const position of doomed.reverse()) this.removeAt(position);
    if (doomed.length > 0) {
      let target = this.capacity;
      for (let tried = 0; target !== tried;) {
        tried = target;
        if (this.watcher.afterDelete(this.size, target) === 'shrink') target = this.below(target);
      }
      this.shrinkTo(target);
    }
    return doomed.length;
  }

  reserve(entries: number): void {
    this.checkUnlocked();
    const floor = this.allowed(this.slotsFor(checkCount(entries, 'The entries to reserve')));
    const { reserved } = this;
    // `rebuild` reads it, to make room for the entries as well as the slots.
    this.reserved = entries;
    try {
      if (floor > this.capacity) this.rebuild(floor);
    } catch (error) {
      this.reserved = reserved;
      throw error;
    }
    this.floor = floor;
    this.adopt(this.capacity);
  }

  resize(slots: number): void {
    this.checkUnlocked();
    const capacity = this.allowed(checkCount(slots, 'The slots'));
    if (capacity < this.fewestSlots(this.size)) {
      throw new ResizeError(`${slots} slots are too few for ${this.size} entries.`);
    }
    this.rebuild(capacity);
  }

  setLoadLimits(min: number, max: number): void {
    this.checkUnlocked();
    // `null` makes the trigger refuse a missing limit, where it would give a default.
    const trigger = loadTrigger({ min: min ?? null, max: max ?? null });
    const previous = this.trigger;
    this.watch(trigger);
    try {
      const floor = this.allowed(this.slotsFor(this.reserved));
      const needed = Math.max(floor, this.allowed(this.slotsFor(this.size)));
      if (needed > this.capacity) this.rebuild(needed);
      this.floor = floor;
    } catch (error) {
      this.watch(previous);
      throw error;
    }
    if (this.policies.trigger) this.policies = Object.freeze({ ...this.policies, trigger });
    this.adopt(this.capacity);
  }

  stats(): HashStats {
    let count = 0;
    let total = 0;
    let longest = 0;
    for (let slot = 0; slot < this.slotCount; slot++) {
      const length = this.lengthAt(slot);
      if (length > 0) count++;
      total += length;
      longest = Math.max(longest, length);
    }
    return { load: this.size / this.capacity, mean: count && total / count, longest };
  }

  /** Makes `trigger` this table's. */
  protected watch(trigger: Trigger): void {
    const watcher = trigger.create();
    checkFunction(watcher?.afterInsert, "The trigger's afterInsert");
    checkFunction(watcher.afterDelete, "The trigger's afterDelete");
    this.trigger = trigger;
    this.watcher = watcher;
    this.limits = builtInName(trigger) === 'loadTrigger' ? (trigger as LoadTrigger) : undefined;
  }

  /** Records a new capacity, and the sizes at which the trigger is next asked. */
  protected adopt(capacity: number): void {
    const { limits } = this;
    this.capacity = capacity;
    this.growAt = limits ? Math.min(limits.max * capacity, MAX_SLOTS) | 0 : 0;
    if (!limits) this.shrinkAt = MAX_SLOTS;
    else this.shrinkAt = capacity > this.floor ? Math.ceil(limits.min * capacity) : 0;
  }

  /** Tells the trigger of the coming insert, and obeys it. */
  protected prepareInsert(collisions: number): void {
    this.follow(this.watcher.afterInsert(this.size + 1, this.capacity, collisions));
  }

  /** Removes the entry of `key`, having told the trigger and obeyed it. */
  protected removeWatched(key: K, position: number): boolean {
    const { capacity } = this;
    this.follow(this.watcher.afterDelete(this.size - 1, capacity));
    if (this.capacity !== capacity) position = this.locate(key);
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  private follow(advice: ResizeAdvice): void {
    const { capacity } = this;
    if (advice === 'grow') {
      // By a quarter at the least, which keeps inserts O(1) however fine the steps of `sizes`.
      const needed = this.limits ? this.slotsFor(this.size + 1) : 0;
      this.rebuild(this.allowed(Math.max(needed, capacity + 1 + (capacity >> 2))));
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
      // Trying again at every delete would take quadratic time.
      this.shrinkAt = this.size >> 1;
    }
  }

  /** The capacity that comes of shrinking once from `capacity`: itself, if it cannot shrink. */
  private below(capacity: number): number {
    const needed = this.limits ? this.slotsFor(this.size * HEADROOM) : this.fewestSlots(this.size);
    const least = Math.max(needed, this.floor);
    for (let slots = capacity; slots > least;) {
      slots = Math.max(slots >> 1, least);
      const smaller = this.allowed(slots);
      if (smaller < capacity) return smaller;
    }
    return capacity;
  }

  private slotsFor(entries: number): number {
    return Math.ceil(entries / (this.trigger.max ?? PLANNED_LOAD));
  }

  /** The first allowed capacity that is `slots` or more. */
  private allowed(slots: number): number {
    if (slots > MAX_SLOTS) throw tooLargeError(slots);
    const { sizes } = this.policies;
    if (!sizes) return 1 << (32 - Math.clz32(Math.max(slots, MIN_SLOTS) - 1));
    slots ||= 1;
    const capacity = checkCount(sizes.atLeast(slots), 'The result of sizes.atLeast', slots);
    if (capacity > MAX_SLOTS) throw tooLargeError(capacity);
    return capacity | 0;
  }
}
