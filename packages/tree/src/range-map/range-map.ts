import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkFunction,
  checkIterable,
  checkOptions,
  defineTraits,
  describe,
  resumable,
} from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import { readOptions, type OrderOptions, type OrderPolicies } from '../policies/options.js';
import { AbstractSpecial, ENGINE, removeIf } from '../shared/abstract-special.js';
import { specialTraits } from '../shared/special-traits.js';
import { gapsWithin, piecesAndGaps, rangesDownwards, rangesUpwards } from './iterator.js';
import { keepBound, keepPoint, showPoint, showRange } from './points.js';
import {
  admitRange,
  checkWindow,
  precedes,
  rangeAround,
  rangeFrom,
  type Extent,
  type Range,
  type RangeCursor,
  type Ranges,
} from './ranges.js';
import { rewrite, type Equals } from './rewrite.js';

/** The options of a `RangeMap`. */
export interface RangeMapOptions<P, V> extends OrderOptions<P> {
  /** Whether two ranges that touch merge, given their values. Defaults to `Object.is`. */
  readonly equals?: ((a: V, b: V) => unknown) | undefined;
}

/** The options in force in a `RangeMap`. They can be given to another as its options. */
export interface RangeMapPolicies<P, V> extends OrderPolicies<P> {
  /** Absent unless it was given. */
  equals?(this: void, a: V, b: V): unknown;
}

/** A symbol, so that no member of a subclass can hide the field. */
const EQUALS = Symbol('equals');

const traits = defineTraits({
  ...specialTraits,
  tag: 'range-map',
  kinds: ['range-map', 'container'],
});

function wholeRange<P, V>(
  ranges: Ranges<P, V>,
  at: RangeCursor<P, V> | undefined,
): Range<P, V> | undefined {
  return at && showRange(ranges, at.key, at.value.high, at.value.value);
}

function setRange<P, V>(
  ranges: Ranges<P, V>,
  low: P,
  high: P,
  value: V,
  equals: Equals<V> | undefined,
): void {
  if (!admitRange(ranges, low, high)) return;
  const range: Range<P, V> = [keepPoint(ranges, low), keepPoint(ranges, high), value];
  rewrite(ranges, range[0], range[1], [range], equals);
}

/**
 * Maps disjoint half-open ranges `[low, high)` of points `P` to values. Ranges split where a write
 * covers a part of them, and merge where they touch and have the same value. `size` counts ranges.
 * A program may edit a date, or a tuple under the natural order, without moving a stored range.
 *
 * @example
 * const rooms = new RangeMap<number, string>().set(9, 17, 'free').set(12, 13, 'lunch');
 * [...rooms]; // [[9, 12, 'free'], [12, 13, 'lunch'], [13, 17, 'free']]
 */
export class RangeMap<P, V> extends AbstractSpecial<P, Extent<P, V>, [P, P, V]> {
  static readonly traits = traits;

  /** @internal */
  private readonly [EQUALS]: Equals<V> | undefined;

  /** Sets each range in turn, so a later one overwrites an earlier one. O(n log n). */
  constructor(ranges?: Iterable<readonly [P, P, V]> | null, options?: RangeMapOptions<P, V>) {
    const { compare, equals } = checkOptions(options, ['compare', 'equals']);
    super(new BTreeEngine(false, readOptions({ compare })));
    if (equals !== undefined) checkFunction(equals, 'The equals option');
    this[EQUALS] = equals;
    for (const range of checkIterable(ranges)) {
      if (!Array.isArray(range)) {
        throw new TypeError(`Each range must be [low, high, value], not ${describe(range)}.`);
      }
      setRange(this[ENGINE], range[0], range[1], range[2], equals);
    }
  }

  get traits(): typeof traits {
    return traits;
  }

  /** The options in force, read-only. */
  override get policies(): Readonly<RangeMapPolicies<P, V>> {
    const { compare } = this[ENGINE];
    const equals = this[EQUALS];
    return Object.freeze(equals ? { compare, equals } : { compare });
  }

  get [Symbol.toStringTag](): string {
    return 'RangeMap';
  }

  /**
   * Gives every point of `[low, high)` a value. It merges with touching ranges of an equal value.
   * An empty range changes nothing. O(log n + ranges covered).
   *
   * @throws RangeError if `high < low`.
   */
  set(low: P, high: P, value: V): this {
    setRange(this[ENGINE], low, high, value, this[EQUALS]);
    return this;
  }

  /**
   * Calls `change` for each piece of `[low, high)` in order, with `undefined` for a gap, and stores
   * the results. `undefined` leaves a gap. `change` must not write to the map, and if it throws,
   * nothing changes. O(log n) for each piece.
   *
   * @throws RangeError if `high < low`.
   * @example
   * seats.update(9, 12, (taken = 0) => taken + 2);
   */
  update(low: P, high: P, change: (value: V | undefined) => V | undefined): this {
    checkFunction(change, 'The change');
    const ranges = this[ENGINE];
    if (!admitRange(ranges, low, high)) return this;
    const from = keepPoint(ranges, low);
    const to = keepPoint(ranges, high);
    const contents: Range<P, V>[] = [];
    ranges.whileLocked(() => {
      for (const [start, end, old] of piecesAndGaps(ranges, from, to)) {
        const value = change(old);
        if (value !== undefined) contents.push([start, end, value]);
      }
    });
    rewrite(ranges, from, to, contents, this[EQUALS]);
    return this;
  }

  /** The value at a point, if a range holds it. O(log n). */
  get(point: P): V | undefined {
    return rangeAround(this[ENGINE], point)?.value.value;
  }

  /** Whether a range holds a point. O(log n). */
  has(point: P): boolean {
    return rangeAround(this[ENGINE], point) !== undefined;
  }

  /** The whole range that holds a point, if there is one. O(log n). */
  rangeAt(point: P): [low: P, high: P, value: V] | undefined {
    return wholeRange(this[ENGINE], rangeAround(this[ENGINE], point));
  }

  /** The first range. O(log n). */
  first(): [low: P, high: P, value: V] | undefined {
    return wholeRange(this[ENGINE], this[ENGINE].cursorAt(0));
  }

  /** The last range. O(log n). */
  last(): [low: P, high: P, value: V] | undefined {
    return wholeRange(this[ENGINE], this[ENGINE].cursorAt(this[ENGINE].size - 1));
  }

  /** The last range with `low <= point`: the one that holds it, or else the one before. O(log n). */
  floor(point: P): [low: P, high: P, value: V] | undefined {
    return wholeRange(this[ENGINE], this[ENGINE].nearest(point, true, true));
  }

  /** The first range with `point < high`: the one that holds it, or else the next. O(log n). */
  ceiling(point: P): [low: P, high: P, value: V] | undefined {
    return wholeRange(this[ENGINE], rangeFrom(this[ENGINE], point));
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
    rewrite(ranges, keepPoint(ranges, low), keepPoint(ranges, high), [], undefined);
    return true;
  }

  /** Removes the ranges that pass, and counts them. `test` must not change the map. O(n). */
  deleteIf(test: (value: V, low: P, high: P) => unknown): number {
    const ranges = this[ENGINE];
    return removeIf(ranges, test, (low, { high, value }) =>
      test(value, showPoint(ranges, low), showPoint(ranges, high)),
    );
  }

  /**
   * The ranges as `[low, high, value]`, in order, clipped to the window `[low, high)`. Either end
   * may be left out, and `reverse` starts from the last. It is lazy and live: O(log n) to start, and
   * O(1) amortised a step.
   */
  entries(
    low?: P,
    high?: P,
    options?: { readonly reverse?: boolean | undefined },
  ): ContainerIterator<[P, P, V]> {
    const { reverse = false } = checkOptions(options, ['reverse']);
    if (typeof reverse !== 'boolean') {
      throw new TypeError(`The reverse option must be a boolean, not ${describe(reverse)}.`);
    }
    const ranges = this[ENGINE];
    checkWindow(
      ranges,
      [low, high].filter((end) => end !== undefined),
    );
    const walk = reverse ? rangesDownwards : rangesUpwards;
    return resumable(walk(ranges, keepBound(ranges, low), keepBound(ranges, high)));
  }

  /** The parts of `[low, high)` that no range covers, as `[low, high]`, in order, lazily and live. */
  gaps(low: P, high: P): ContainerIterator<[P, P]> {
    const ranges = this[ENGINE];
    checkWindow(ranges, [low, high]);
    return resumable(gapsWithin(ranges, keepBound(ranges, low), keepBound(ranges, high)));
  }

  [Symbol.iterator](): ContainerIterator<[P, P, V]> {
    return this.entries();
  }
}
