/*
 * Ranges that touch share the point between them. A program that deletes one range, edits its dates
 * and sets it again would thus move the end of its neighbour too.
 *
 * So a range map keeps its own copy of a point that can be edited, and the copy remembers the object
 * that it was made from. The program gets that very object back, unless it has been edited since.
 */
import { copyKey, timeOf, tryCompare } from '@pbds/core-policies/authoring';
import type { Range, Ranges } from './ranges.js';

const ORIGINAL = Symbol('original');

function originalOf<P>(point: P): P | undefined {
  return typeof point === 'object' ? (point as { [ORIGINAL]?: P } | null)?.[ORIGINAL] : undefined;
}

/** The form in which a loop keeps an end of its window, or its place. */
export function keepBound<P, V, B extends P | undefined>(ranges: Ranges<P, V>, bound: B): B {
  if (typeof bound !== 'object' || originalOf(bound) !== undefined) return bound;
  const copy = ranges.copyBound(bound);
  return copy === bound ? bound : Object.defineProperty(copy, ORIGINAL, { value: bound });
}

/**
 * The form in which a point is stored. A record is not copied, because under `orderBy` it may
 * rightly change while it is stored.
 */
export function keepPoint<P, V>(ranges: Ranges<P, V>, point: P): P {
  const isRecord = ranges.kind === 'custom' && timeOf(point) === undefined;
  return isRecord ? point : keepBound(ranges, point);
}

/** A kept point or bound, as a program is given it. */
export function showPoint<P, V>(ranges: Ranges<P, V>, point: P): P {
  const original = originalOf(point);
  if (original === undefined) return point;
  return tryCompare(ranges, original, point) === 0 ? original : copyKey(point);
}

export function showRange<P, V>(ranges: Ranges<P, V>, low: P, high: P, value: V): Range<P, V> {
  return [showPoint(ranges, low), showPoint(ranges, high), value];
}
