/* Walks over a range map. After a change, each goes on from the end of what it last yielded. */
import { copyPoint, copyRange, precedes, rangeFrom, type Range, type Ranges } from './ranges.js';

/** A stored point to go on from. Under a user's order, the loop may be given that very object. */
function placeAt<P, V>(ranges: Ranges<P, V>, point: P): P {
  return ranges.kind === 'custom' ? ranges.copyBound(point) : point;
}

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
    from = placeAt(ranges, extent.high);
    yield copyRange(ranges, low, isLast ? to : extent.high, extent.value);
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
    to = placeAt(ranges, key);
    yield copyRange(ranges, isLast ? from : key, high, extent.value);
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
    const low = copyPoint(ranges, from);
    if (cursor === undefined || !precedes(ranges, cursor.key, to)) {
      yield [low, to];
      return;
    }
    const { version } = ranges;
    from = placeAt(ranges, cursor.key);
    yield [low, copyPoint(ranges, cursor.key)];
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
