import assert from 'node:assert/strict';
import { NO_SLOTS } from '../src/list/engine.js';

/** Checks the invariants that the list engine states. */
export function checkList({ slots, stride, handles = [], locked }) {
  assert.equal(slots.length % stride, 0, 'whole entries');
  assert.equal(NO_SLOTS.length, 0, 'the shared empty array');
  assert.equal(locked, false, 'the lock');
  const keys = new Set(slots.filter((_, offset) => offset % stride === 0));
  assert.equal(keys.size * stride, slots.length, 'distinct keys');
  for (const { key } of handles) assert(keys.delete(key), 'one handle at most for each entry');
}
