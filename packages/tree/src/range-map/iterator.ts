/* Walks over a range map. After a change, each goes on from the end of what it last yielded. */
import { precedes, rangeFrom, type Ranges } from './ranges.js';

/** The ranges that reach into a window, clipped to it. An `undefined` end is no end. */
export function* entriesWithin<P, V>(
  ranges: Ranges<P, V>,
  from: P | undefined,
  to: P | undefined,
): Generator<[P, P, V], undefined> {
  let cursor = from === undefined ? ranges.cursorAt(0) : rangeFrom(ranges, from);
  while (cursor !== undefined) {
    const { key, value: extent } = cursor;
    const low = from !== undefined && precedes(ranges, key, from) ? from : key;
    if (to !== undefined && !precedes(ranges, low, to)) return;
    const high = to !== undefined && precedes(ranges, to, extent.high) ? to : extent.high;
    yield [low, high, extent.value];
    from = high;
    cursor = cursor.valid ? cursor.next() : rangeFrom(ranges, high);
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
    const { version } = ranges;
    const end = cursor !== undefined && precedes(ranges, cursor.key, to) ? cursor.key : to;
    yield [from, end];
    from = end;
    if (ranges.version !== version) cursor = rangeFrom(ranges, from);
  }
}
