import { AbstractAssociative, likeSource } from '@pbds/core-policies/authoring';
import type { HashStats } from '../policies/contracts.js';
import type { Table } from './table.js';

/** What all six hash containers share. `O` is their options. */
export abstract class AbstractHash<K, V, T, O extends object> extends AbstractAssociative<K, V, T> {
  /** @internal */
  protected abstract get table(): Table<K, V>;

  protected get comparesLikeMap(): boolean {
    return this.table.comparesLikeMap;
  }

  /** The options in force, frozen. A constructor takes them as they are. */
  get policies(): O {
    return this.table.policies as O;
  }

  /** The number of slots, or buckets. O(1). */
  get capacity(): number {
    return this.table.capacity;
  }

  /** Removes the entries that pass, and counts them. `test` must not change the table. O(n). */
  deleteIf(test: (value: V, key: K) => unknown): number {
    return this.table.deleteIf(test);
  }

  /**
   * Makes room for `entries` in all, and keeps that room however many are deleted. It replaces
   * `expectedSize` and any earlier reservation. O(n + entries).
   */
  reserve(entries: number): void {
    this.table.reserve(entries);
  }

  /**
   * Rebuilds the table with the first allowed capacity that is `slots` or more. The trigger goes on
   * as before at the next insert or delete. O(n + slots).
   *
   * @throws `ResizeError`, with the table unchanged, if there cannot be such a table.
   */
  resize(slots: number): void {
    this.table.resize(slots);
  }

  /** Makes `loadTrigger({ min, max })` the trigger, and grows at once if need be. O(n). */
  setLoadLimits(min: number, max: number): void {
    this.table.setLoadLimits(min, max);
  }

  /** How evenly the entries lie, to judge a hash by. O(capacity). */
  stats(): HashStats {
    return this.table.stats();
  }

  /** A container of this one's class with `fields` replaced. No subclass's constructor runs. */
  protected copyWith(fields: object): this {
    return likeSource(this, fields);
  }
}
