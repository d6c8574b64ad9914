import { checkFunction } from '@pbds/core-policies/authoring';
import { checkUnlocked, NO_SLOTS, offsetOf, type List } from './engine.js';

/** Ends the handles whose keys pass. */
function endHandles(list: List, isRemoved: (key: unknown) => boolean): void {
  list.handles = list.handles?.filter((handle) => !isRemoved(handle.key) || handle.end());
}

export function remove<K>(list: List<K>, key: K): boolean {
  checkUnlocked(list);
  const offset = offsetOf(list, key);
  if (offset < 0) return false;
  const { slots, stride } = list;
  const stored = slots[offset];
  if (list.handles) endHandles(list, (other) => Object.is(other, stored));
  for (let at = offset + stride; at < slots.length; at++) slots[at - stride] = slots[at];
  // Unlike `pop` in optimised code, setting the length gives spare capacity back.
  slots.length -= stride;
  return true;
}

/** `deleteIf`. An entry's value lies `valueField` slots after its key. */
export function removeIf<K, V>(
  list: List<K>,
  test: (value: V, key: K) => unknown,
  valueField: 0 | 1,
): number {
  checkFunction(test, 'The test');
  checkUnlocked(list);
  const { slots, stride } = list;
  const kept: unknown[] = [];
  const removed = new Set<unknown>();
  list.locked = true;
  try {
    for (let offset = 0; offset < slots.length; offset += stride) {
      const key = slots[offset] as K;
      if (test(slots[offset + valueField] as V, key)) removed.add(distinct(key));
      else kept.push(...slots.slice(offset, offset + stride));
    }
  } finally {
    list.locked = false;
  }
  endHandles(list, (key) => removed.has(distinct(key)));
  // The copy has no spare capacity.
  list.slots = kept.slice();
  return removed.size;
}

/** A stand-in under which a `Set` tells -0 from 0, as a user's `equals` may. */
function distinct(key: unknown): unknown {
  return Object.is(key, -0) ? NO_SLOTS : key;
}

export function removeAll(list: List): void {
  checkUnlocked(list);
  endHandles(list, () => true);
  list.slots = NO_SLOTS;
}
