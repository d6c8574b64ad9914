import type { ContainerIterator } from '@pbds/core-policies';
import { checkIterable, defineTraits, describe } from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import { readOptions, type OrderOptions } from '../policies/options.js';
import { AbstractSpecial, ENGINE, removeIf } from '../shared/abstract-special.js';
import { specialTraits } from '../shared/special-traits.js';
import { entriesWithin, gapsWithin } from './iterator.js';
import { admitRange, overwrite, precedes, rangeFrom, type Extent, type Ranges } from './ranges.js';

const traits = defineTraits({
  ...specialTraits,
  tag: 'range-map',
  kinds: ['range-map', 'container'],
});

/** The extent of the range that holds a point. A point that could not be stored lies in none. */
function extentAt<P, V>(ranges: Ranges<P, V>, point: P): Extent<P, V> | undefined {
  if (ranges.size === 0 || !ranges.admits(point)) return undefined;
  const compare = ranges.lookupCompare;
  const extent = ranges.descend(point, ranges.codeOf(point), compare, 1)!.prev()?.value;
  return extent && compare(point, extent.high) < 0 ? extent : undefined;
}

/** Throws unless the ends of a window that are given have a place in the order. */
function checkWindow<P, V>(ranges: Ranges<P, V>, ...ends: P[]): void {
  for (const end of ends) ranges.checkKey(end);
  if (ends.length === 2) precedes(ranges, ends[0], ends[1]);
}

/**
 * Maps disjoint half-open ranges `[low, high)` of points `P` to values. Ranges split where a write
 * covers a part of them, and merge where they touch and have the same value. `size` counts ranges.
 *
 * @example
 * const rooms = new RangeMap<number, string>().set(9, 17, 'free').set(12, 13, 'lunch');
 * [...rooms]; // [[9, 12, 'free'], [12, 13, 'lunch'], [13, 17, 'free']]
 */
export class RangeMap<P, V> extends AbstractSpecial<P, Extent<P, V>, [P, P, V]> {
  static readonly traits = traits;

  /** Sets each range in turn, so a later one overwrites an earlier one. O(n log n). */
  constructor(ranges?: Iterable<readonly [P, P, V]> | null, options?: OrderOptions<P>) {
    super(new BTreeEngine(false, readOptions(options, ['compare'])));
    for (const range of checkIterable(ranges)) {
      if (!Array.isArray(range)) {
        throw new TypeError(`Each range must be [low, high, value], not ${describe(range)}.`);
      }
      const [low, high, value] = range;
      if (admitRange(this[ENGINE], low, high)) overwrite(this[ENGINE], low, high, { value });
    }
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'RangeMap';
  }

  /**
   * Gives every point of `[low, high)` a value. It merges with touching ranges of the same value
   * (`Object.is`). An empty range changes nothing. O(log n + ranges covered).
   *
   * @throws RangeError if `high < low`.
   */
  set(low: P, high: P, value: V): this {
    if (admitRange(this[ENGINE], low, high)) overwrite(this[ENGINE], low, high, { value });
    return this;
  }

  /** The value at a point, if a range holds it. O(log n). */
  get(point: P): V | undefined {
    return extentAt(this[ENGINE], point)?.value;
  }

  /** Whether a range holds a point. O(log n). */
  has(point: P): boolean {
    return extentAt(this[ENGINE], point) !== undefined;
  }

  /**
   * Empties `[low, high)`, and tells whether any of it was covered. O(log n + ranges covered).
   *
   * @throws RangeError if `high < low`.
   */
  delete(low: P, high: P): boolean {
    const ranges = this[ENGINE];
    const first = admitRange(ranges, low, high) ? rangeFrom(ranges, low) : undefined;
    if (first === undefined || !precedes(ranges, first.key, high)) return false;
    overwrite(ranges, low, high, undefined);
    return true;
  }

  /** Removes the ranges that pass, and counts them. `test` must not change the map. O(n). */
  deleteIf(test: (value: V, low: P, high: P) => unknown): number {
    return removeIf(this[ENGINE], test, (low, { high, value }) => test(value, low, high));
  }

  /**
   * The ranges as `[low, high, value]`, in order, clipped to the window `[low, high)`. Either end
   * may be left out. It is lazy and live: O(log n) to start, and O(1) amortised a step.
   */
  entries(low?: P, high?: P): ContainerIterator<[P, P, V]> {
    checkWindow(this[ENGINE], ...([low, high].filter((end) => end !== undefined) as P[]));
    return entriesWithin(this[ENGINE], low, high) as ContainerIterator<[P, P, V]>;
  }

  /** The parts of `[low, high)` that no range covers, as `[low, high]`, in order, lazily and live. */
  gaps(low: P, high: P): ContainerIterator<[P, P]> {
    checkWindow(this[ENGINE], low, high);
    return gapsWithin(this[ENGINE], low, high) as ContainerIterator<[P, P]>;
  }

  [Symbol.iterator](): ContainerIterator<[P, P, V]> {
    return this.entries();
  }
}
