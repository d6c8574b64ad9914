/*
 * How a loop finds its place again after the container has changed.
 *
 * It goes on beyond the last key that it gave. But a program may delete that key, edit it and add
 * it again, and then the key no longer shows where the loop stood. So where keys can be edited, the
 * loop also remembers the two that stood beside it. A key that has left its place between them has
 * been edited, and the loop goes on from a neighbour instead. An edit that keeps the order is not
 * noticed, so a loop that shifts every key a little still ends.
 */
import { rethrowUnlessRepeated } from '../faults.js';

/** Stands for the neighbour that the first or the last key lacks. */
export const NO_KEY: unique symbol = Symbol('no key');

export type Neighbour<K> = K | typeof NO_KEY;

/** What a bookmark needs of an `OrderedEngine`. */
export interface SortedKeys<K> {
  readonly size: number;
  compareKeys(a: K, b: K): number;
  rankBeyond(key: K, step: 1 | -1): number;
  cursorAt(rank: number): { readonly key: K } | undefined;
}

/** The order of two keys, or `NaN` if the comparator refuses them. */
export function tryCompare<K>(engine: SortedKeys<K>, a: K, b: K): number {
  try {
    return engine.compareKeys(a, b);
  } catch (error) {
    rethrowUnlessRepeated(error, () => engine.compareKeys(a, b));
    return NaN;
  }
}

/** The neighbours of the last key that a loop gave, in the loop's direction. */
export class Bookmark<K> {
  behind: Neighbour<K> = NO_KEY;
  ahead: Neighbour<K> = NO_KEY;

  constructor(
    private readonly engine: SortedKeys<K>,
    private readonly step: 1 | -1,
  ) {}

  /** Notes the neighbours of the entry at a rank. A loop that has them at hand assigns them. */
  placeAt(rank: number): void {
    this.behind = this.keyAt(rank - this.step);
    this.ahead = this.keyAt(rank + this.step);
  }

  /** Whether `key`, and not one of its neighbours, has been edited out of its place. */
  hasMoved(key: K): boolean {
    const { behind, ahead } = this;
    const liesBetween = (): boolean => this.inOrder(behind, key) && this.inOrder(key, ahead);
    // An emptied container has no place for any key.
    if (this.engine.size === 0) return true;
    if ((behind !== NO_KEY || ahead !== NO_KEY) && liesBetween()) return false;
    if (!this.isValid(key)) return true;
    const neighboursStand =
      this.isValid(behind) && this.isValid(ahead) && this.inOrder(behind, ahead);
    if (!neighboursStand || liesBetween()) return false;
    // Under `orderBy` a stored key may come to tie with the next, as a sweep line's segments do
    // where they cross.
    const tiesAhead = ahead !== NO_KEY && tryCompare(this.engine, key, ahead) === 0;
    return !(tiesAhead && Object.is(this.keyAt(this.rankOfGap()), key));
  }

  /** The rank at which to go on when the key has moved: the first in the gap that it left. */
  rankOfGap(): number {
    const { engine, step, behind, ahead } = this;
    if (behind !== NO_KEY) {
      if (this.isValid(behind)) return engine.rankBeyond(behind, step);
      if (ahead !== NO_KEY && this.isValid(ahead)) {
        return engine.rankBeyond(ahead, step > 0 ? -1 : 1) + step;
      }
    }
    return step > 0 ? 0 : engine.size - 1;
  }

  private keyAt(rank: number): Neighbour<K> {
    const cursor = this.engine.cursorAt(rank);
    return cursor === undefined ? NO_KEY : cursor.key;
  }

  private inOrder(a: Neighbour<K>, b: Neighbour<K>): boolean {
    return a === NO_KEY || b === NO_KEY || this.step * tryCompare(this.engine, a, b) < 0;
  }

  /** Whether a key still compares with the stored ones. */
  private isValid(key: Neighbour<K>): boolean {
    if (key === NO_KEY) return true;
    const stored = this.keyAt(0);
    if (stored === NO_KEY) return false;
    // If the comparator fails on a stored key too, the error is its own, and the caller gets it.
    this.engine.compareKeys(stored, stored);
    return !isNaN(tryCompare(this.engine, key, stored));
  }
}
