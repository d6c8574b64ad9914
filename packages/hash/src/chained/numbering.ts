import type { Projection } from '@pbds/core-policies/authoring';
import type { Tracker } from '../shared/tracker.js';
import type { ChainedEngine } from './engine.js';
import { ChainedIterator } from './iterator.js';

/**
 * Lets handles and iterators find their place again after a table has closed up its holes.
 *
 * Entries have serial numbers, in the order of their insertion. None is stored on insertion: an
 * entry's serial is its position plus the number of holes closed before. Closing holes makes a new
 * numbering, which lists the serials of the entries that moved. The table knows nothing of its
 * handles and iterators, so forgotten ones cost it nothing.
 */
export class Numbering implements Tracker<unknown, unknown> {
  constructor(
    /** The serials of the first positions, ascending. */
    private readonly listed: ArrayLike<number>,
    /** Serial minus position, for all later positions. */
    private readonly offset: number,
  ) {}

  /** The serial of the entry at `position`. */
  stampAt(position: number): number {
    return position < this.listed.length ? this.listed[position] : position + this.offset;
  }

  /** If the entry has moved, one binary search finds it again. */
  follow<K, V>(position: number, serial: number, engine: ChainedEngine<K, V>): number {
    if (this.stampAt(position) !== serial) position = this.positionOf(serial);
    return this.stampAt(position) === serial && engine.isLive(position) ? position : -1;
  }

  walk<K, V>(engine: ChainedEngine<K, V>, projection: Projection): ChainedIterator<K, V> {
    return new ChainedIterator(engine, projection);
  }

  /** The first position whose serial is `serial` or later. O(log n). */
  positionOf(serial: number): number {
    const { listed } = this;
    let low = 0;
    let high = listed.length;
    if (serial - this.offset >= high) return serial - this.offset;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (listed[middle] < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The numbering after a rebuild of `end` positions, which left the entries with these serials. */
  closeUp(end: number, kept: ArrayLike<number>): Numbering {
    return new Numbering(kept, this.offset + end - kept.length);
  }
}

export const FIRST_NUMBERING = new Numbering([], 0);
