/*
 * What the two structures with open addressing share: entries lie in the slots themselves and move,
 * so handles and iterators last only as long as the engine's `version`.
 *
 * A table keeps its seed when it grows, because the entries then move in order, which suits the
 * cache. But keys that come or go in the order of its slots, or a clone's, leave one stretch much
 * fuller than the load says. So it draws a new seed when it shrinks, when it is cleared, and when an
 * insert shows crowding.
 */
import {
  AbstractIterator,
  builtInName,
  project,
  staleIteratorError,
  type Projection,
} from '@pbds/core-policies/authoring';
import type { Trigger } from '../policies/contracts.js';
import { refuseNumber } from './checks.js';
import type { Engine } from './engine.js';
import { scaleTo } from './slots.js';

export interface OpenEngine<K, V> extends Engine<K, V> {
  /** Counts structural changes. */
  readonly version: number;
  /** A bit for each slot in `[from, to)` that has an entry, the highest for `from`. */
  liveBits(from: number, to: number): number;
}

export function checkOpenTrigger(trigger: Trigger): void {
  if (builtInName(trigger) === 'collisionTrigger') {
    throw new TypeError('collisionTrigger is for chained tables. Use loadTrigger, or a HashMap.');
  }
  if (trigger.max! >= 1) {
    refuseNumber("The max load of a probing table's loadTrigger", 'below 1', trigger.max);
  }
}

/** Probes longer than this are worth asking `isCrowded` about. */
export const LONG_PROBE = 256;

/**
 * Whether to rebuild with a new seed, after an insert that passed `distance` entries. The `changes`
 * since the last time pay for it, even if the hash is at fault and it does not help.
 */
export function isCrowded(distance: number, changes: number, capacity: number): boolean {
  return distance > LONG_PROBE && changes > capacity >> 4;
}

/**
 * Where a pass begins: at a free slot if there is one, so that no run of entries is cut in two. It
 * differs from version to version, or taking the first entry again and again would walk an ever
 * longer empty stretch.
 */
function startOfPass(engine: OpenEngine<unknown, unknown>): number {
  const { capacity } = engine;
  let slot = scaleTo(Math.imul(engine.version, 0x9e3779b9), capacity);
  for (let step = 0; step < capacity && engine.liveBits(slot, slot + 1) !== 0; step++) {
    slot = (slot + 1) % capacity;
  }
  return slot;
}

/** Looks at 32 slots at a time. A branch for each slot would be mispredicted half the time. */
export class SlotIterator<K, V> extends AbstractIterator<unknown> {
  private readonly version: number;
  /** The entries not yet given in the stretch that ends before `end`. Bit 0 is its last slot. */
  private bits = 0;
  private end: number;
  /** The slots not yet looked at, or -1 after the last entry. */
  private remaining: number;

  constructor(
    private readonly engine: OpenEngine<K, V>,
    private readonly projection: Projection,
  ) {
    super();
    this.version = engine.version;
    this.end = startOfPass(engine as OpenEngine<unknown, unknown>);
    this.remaining = engine.slotCount;
  }

  advance(): number {
    if (this.version !== this.engine.version && this.remaining >= 0) throw staleIteratorError();
    if (this.bits === 0 && !this.readOn()) return -1;
    const bit = 31 - Math.clz32(this.bits);
    this.bits ^= 1 << bit;
    return this.end - 1 - bit;
  }

  /** Moves on to the next stretch that has an entry, and tells whether there was one. */
  private readOn(): boolean {
    const { slotCount } = this.engine;
    while (this.remaining > 0) {
      const from = this.end === slotCount ? 0 : this.end;
      this.end = Math.min(from + 32, from + this.remaining, slotCount);
      this.remaining -= this.end - from;
      this.bits = this.engine.liveBits(from, this.end);
      if (this.bits !== 0) return true;
    }
    this.remaining = -1;
    return false;
  }

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    const slot = this.advance();
    const done = slot < 0;
    const value = done
      ? undefined
      : project(this.projection, engine.keyAt(slot), engine.valueAt(slot));
    // With one place that makes results, V8 need not allocate them.
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}
