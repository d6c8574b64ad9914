/*
 * What the two tables with open addressing share: entries lie in the slots themselves and move, so
 * handles and iterators last only as long as the table's `version`.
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
import { TableHandle } from './table-handle.js';
import type { Table } from './table.js';

export interface OpenTable<K, V> extends Table<K, V> {
  /** Counts structural changes. */
  readonly version: number;
}

/** Refuses a trigger that would let the slots fill up. */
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
 * Whether to rebuild with a new seed, after an insert that passed `distance` entries.
 *
 * A table keeps its seed when it resizes, because the entries then move in order, which suits the
 * cache. But keys that arrive in the order of its own slots, or a clone's, crowd together whatever
 * the load, and so do new keys when old ones leave in that order. A new seed spreads them out. The
 * `changes` since the last one pay for it, even if the hash is at fault and it does not help.
 */
export function isCrowded(distance: number, changes: number, capacity: number): boolean {
  return distance > LONG_PROBE && changes > capacity >> 4;
}

/**
 * Where a pass over `table` begins: at a free slot if there is one, so that no run of entries is
 * cut in two. It differs from version to version, or taking the first entry again and again would
 * walk an ever longer empty stretch.
 */
export function startOfPass(table: OpenTable<unknown, unknown>): number {
  const { capacity } = table;
  let slot = (((Math.imul(table.version, 0x9e3779b9) >>> 0) / 2 ** 32) * capacity) | 0;
  for (let step = 0; step < capacity && table.isLive(slot); step++) slot = (slot + 1) % capacity;
  return slot;
}

export class SlotHandle<K, V> extends TableHandle<K, V, OpenTable<K, V>> {
  private readonly version = this.table.version;

  get valid(): boolean {
    return this.version === this.table.version;
  }
}

export class SlotIterator<K, V> extends AbstractIterator<unknown> {
  private readonly version: number;
  private slot: number;
  /** The slots not yet looked at, or -1 after the end. */
  private remaining: number;

  constructor(
    private readonly table: OpenTable<K, V>,
    private readonly projection: Projection,
  ) {
    super();
    this.version = table.version;
    this.slot = table.start();
    this.remaining = table.end;
  }

  advance(): number {
    const { table } = this;
    let { slot, remaining } = this;
    if (remaining >= 0 && this.version !== table.version) throw staleIteratorError();
    for (const { end } = table; remaining > 0; remaining--) {
      const current = slot++;
      if (slot === end) slot = 0;
      if (!table.isLive(current)) continue;
      this.slot = slot;
      this.remaining = remaining - 1;
      return current;
    }
    return (this.remaining = -1);
  }

  next(): IteratorResult<unknown, undefined> {
    const { table } = this;
    const slot = this.advance();
    const done = slot < 0;
    const value = done
      ? undefined
      : project(this.projection, table.keyAt(slot), table.valueAt(slot));
    // With one place that makes results, V8 need not allocate them.
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}
