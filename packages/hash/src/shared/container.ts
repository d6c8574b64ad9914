/* What the six public classes share. */
import type { HashStats } from '../policies/contracts.js';

/*
 * The keys of a container's engine. No field of a subclass can hide a symbol. There are two so that
 * a map's method throws on a set, and a set's on a map, as those of `Map` and `Set` do.
 */
export const MAP_ENGINE = Symbol();
export const SET_ENGINE = Symbol();

/** What hash maps and hash sets have beyond other maps and sets. */
export interface HashMembers {
  /** The number of slots, or buckets. O(1). */
  readonly capacity: number;

  /**
   * Makes room for `entries` in all, and keeps that room however many are deleted. It replaces
   * `expectedSize`, in `policies` too. O(n + entries).
   */
  reserve(entries: number): void;

  /**
   * Rebuilds the table with the first allowed capacity that is `slots` or more. The trigger goes on
   * as before at the next insert or delete. O(n + slots).
   *
   * @throws `ResizeError`, with the table unchanged, if there cannot be such a table.
   */
  resize(slots: number): void;

  /** Makes `loadTrigger({ min, max })` the trigger, and grows at once if need be. O(n). */
  setLoadLimits(min: number, max: number): void;

  /** How evenly the entries lie, to judge a hash by. O(capacity). */
  stats(): HashStats;
}
