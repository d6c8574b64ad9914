/* What the six public classes share. */
import { EQUALITY, likeSource } from '@pbds/core-policies/authoring';
import type { HashStats } from '../policies/contracts.js';
import type { Engine } from './engine.js';

/*
 * The keys of a container's engine. No field of a subclass can hide a symbol. There are two so that
 * a map's method throws on a set, and a set's on a map, as those of `Map` and `Set` do.
 */
export const MAP_ENGINE = Symbol();
export const SET_ENGINE = Symbol();

type Holder = Partial<Record<symbol, Engine<unknown, unknown>>>;

const engineOf = (container: object): Engine<unknown, unknown> =>
  (container as Holder)[MAP_ENGINE] ?? (container as Holder)[SET_ENGINE]!;

/** What hash maps and hash sets have beyond other maps and sets. It is mixed into both. */
export abstract class HashMembers {
  /** The number of slots, or buckets. O(1). */
  get capacity(): number {
    return engineOf(this).capacity;
  }

  /**
   * Makes room for `entries` in all, and keeps that room however many are deleted. It replaces
   * `expectedSize`, in `policies` too. O(n + entries).
   */
  reserve(entries: number): void {
    engineOf(this).reserve(entries);
  }

  /**
   * Rebuilds the table with the first allowed capacity that is `slots` or more. The trigger goes on
   * as before at the next insert or delete. O(n + slots).
   *
   * @throws `ResizeError`, with the table unchanged, if there cannot be such a table.
   */
  resize(slots: number): void {
    engineOf(this).resize(slots);
  }

  /** Makes `loadTrigger({ min, max })` the trigger, and grows at once if need be. O(n). */
  setLoadLimits(min: number, max: number): void {
    engineOf(this).setLoadLimits(min, max);
  }

  /** How evenly the entries lie, to judge a hash by. O(capacity). */
  stats(): HashStats {
    return engineOf(this).stats();
  }

  /** @internal */
  get [EQUALITY](): unknown {
    return engineOf(this).setup.equals;
  }

  /** A container of this one's class with `fields` replaced. No subclass's constructor runs. */
  protected copyWith(fields: object): this {
    return likeSource(this, fields);
  }
}

/** Gives the class `Target` each member of `Source` that it does not define itself. */
export function mixIn(Target: { prototype: object }, Source: { prototype: object }): void {
  Object.defineProperties(Target.prototype, {
    ...Object.getOwnPropertyDescriptors(Source.prototype),
    ...Object.getOwnPropertyDescriptors(Target.prototype),
  });
}
