/* Walks over a range map. After a change, each goes on from the end of what it last yielded. */
import { keepBound, showPoint, showRange } from './points.js';
import { precedes, rangeFrom, type Range, type Ranges } from './ranges.js';

/** The ranges that reach into a window, clipped to it. An `undefined` end is no end. */
export function* rangesUpwards<P, V>(
  ranges: Ranges<P, V>,
  from: P | undefined,
  to: P | undefined,
): Generator<Range<P, V>, undefined> {
  let cursor = from === undefined ? ranges.cursorAt(0) : rangeFrom(ranges, from);
  while (cursor !== undefined) {
    const { key, value: extent } = cursor;
    const low = from !== undefined && precedes(ranges, key, from) ? from : key;
    if (to !== undefined && !precedes(ranges, low, to)) return;
    const isLast = to !== undefined && precedes(ranges, to, extent.high);
    const { version } = ranges;
    from = keepBound(ranges, extent.high);
    yield showRange(ranges, low, isLast ? to : extent.high, extent.value);
    if (isLast) return;
    cursor = ranges.version === version ? cursor.next() : rangeFrom(ranges, from);
  }
}

/** As `rangesUpwards`, from the last range to the first. */
export function* rangesDownwards<P, V>(
  ranges: Ranges<P, V>,
  from: P | undefined,
  to: P | undefined,
): Generator<Range<P, V>, undefined> {
  let cursor =
    to === undefined ? ranges.cursorAt(ranges.size - 1) : ranges.nearest(to, true, false);
  while (cursor !== undefined) {
    const { key, value: extent } = cursor;
    const high = to !== undefined && precedes(ranges, to, extent.high) ? to : extent.high;
    if (from !== undefined && !precedes(ranges, from, high)) return;
    const isLast = from !== undefined && precedes(ranges, key, from);
    const { version } = ranges;
    to = keepBound(ranges, key);
    yield showRange(ranges, isLast ? from : key, high, extent.value);
    if (isLast) return;
    cursor = ranges.version === version ? cursor.prev() : ranges.nearest(to, true, false);
  }
}

/** The parts of a window that no range covers. */
export function* gapsWithin<P, V>(
  ranges: Ranges<P, V>,
  from: P,
  to: P,
): Generator<[P, P], undefined> {
  let cursor = rangeFrom(ranges, from);
  while (precedes(ranges, from, to)) {
    if (cursor !== undefined && !precedes(ranges, from, cursor.key)) {
      from = cursor.value.high;
      cursor = cursor.next();
      continue;
    }
    const low = showPoint(ranges, from);
    if (cursor === undefined || !precedes(ranges, cursor.key, to)) {
      yield [low, showPoint(ranges, to)];
      return;
    }
    const { version } = ranges;
    from = keepBound(ranges, cursor.key);
    yield [low, showPoint(ranges, cursor.key)];
    if (ranges.version !== version) cursor = rangeFrom(ranges, from);
  }
}

/** Every part of a window in order, with `undefined` for a gap. The map must not change meanwhile. */
export function* piecesAndGaps<P, V>(
  ranges: Ranges<P, V>,
  from: P,
  to: P,
): Generator<Range<P, V | undefined>, undefined> {
  for (let cursor = rangeFrom(ranges, from); precedes(ranges, from, to);) {
    const extent = cursor && !precedes(ranges, from, cursor.key) ? cursor.value : undefined;
    const end = extent ? extent.high : cursor ? cursor.key : to;
    yield [from, precedes(ranges, end, to) ? end : to, extent?.value];
    from = end;
    if (extent) cursor = cursor!.next();
  }
}
