import { checkFunction } from '@pbds/core-policies/authoring';
import { annexOf, checkUnlocked, move, NO_SLOTS, offsetOf, type List } from './engine.js';

/** An array of at most this many slots is not worth shrinking. */
const FEW_SLOTS = 9;

/** Ends the handles whose keys pass, and drops an annex that has no others. */
function endHandles(list: List, isRemoved: (key: unknown) => boolean): void {
  const { annex } = list;
  if (!annex) return;
  annex.handles = annex.handles.filter((handle) => !isRemoved(handle.key) || handle.end());
  if (annex.handles.length === 0) list.annex = undefined;
}

/** Releases what lies from `end` on, and gives the room back once most of it is unused. */
function truncate(list: List, end: number): void {
  const { slots } = list;
  for (let at = end; at < list.end; at++) slots[at] = undefined;
  list.end = end;
  if (slots.length > FEW_SLOTS && end * 3 < slots.length) list.slots = slots.slice(0, end);
}

export function remove<K>(list: List<K>, key: K): boolean {
  checkUnlocked(list);
  const offset = offsetOf(list, key);
  if (offset < 0) return false;
  const stored = list.slots[offset];
  endHandles(list, (other) => Object.is(other, stored));
  const last = list.end - list.stride;
  move(list, offset, last);
  truncate(list, last);
  return true;
}

/** A stand-in under which a `Set` tells -0 from 0, as a user's `equals` may. */
function distinct(key: unknown): unknown {
  return Object.is(key, -0) ? NO_SLOTS : key;
}

/** `deleteIf`. An entry's value lies `valueField` slots after its key. */
export function removeIf<K, V>(
  list: List<K>,
  test: (value: V, key: K) => unknown,
  valueField: 0 | 1,
): number {
  checkFunction(test, 'The test');
  checkUnlocked(list);
  const { slots, end, stride } = list;
  const annex = annexOf(list);
  const removed = new Set<unknown>();
  annex.locked = true;
  try {
    for (let offset = 0; offset < end; offset += stride) {
      const key = slots[offset] as K;
      if (test(slots[offset + valueField] as V, key)) removed.add(distinct(key));
    }
  } finally {
    annex.locked = false;
  }
  const isRemoved = (key: unknown): boolean => removed.has(distinct(key));
  let kept = 0;
  for (let offset = 0; offset < end; offset += stride) {
    if (isRemoved(slots[offset])) continue;
    for (let field = 0; field < stride; field++) slots[kept++] = slots[offset + field];
  }
  endHandles(list, isRemoved);
  truncate(list, kept);
  return removed.size;
}

export function removeAll(list: List): void {
  checkUnlocked(list);
  endHandles(list, () => true);
  list.slots = NO_SLOTS;
  list.end = 0;
}
