import assert from 'node:assert/strict';
import { NO_SLOTS } from '../src/list/engine.js';
import { ANNEX, END, SLOTS, STRIDE } from '../src/list/fields.js';

/** Checks the invariants that the list engine states. */
export function checkList(list) {
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride } = list;
  const { anchors = [], locked = false } = list[ANNEX] ?? {};
  assert(end <= slots.length && slots.slice(end).every((slot) => slot === undefined), 'blank room');
  assert(slots.length <= Math.max(9, 4 * end), 'room in proportion to the size');
  assert.equal(end % stride, 0, 'whole entries');
  assert.equal(NO_SLOTS.length, 0, 'the shared empty array');
  assert.equal(locked, false, 'the lock');
  const keys = new Set(slots.filter((_, offset) => offset < end && offset % stride === 0));
  assert.equal(keys.size * stride, end, 'distinct keys');
  for (const { key } of anchors) assert(keys.delete(key), 'one handle at most for each entry');
}
