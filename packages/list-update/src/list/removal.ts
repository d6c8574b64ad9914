import { checkFunction, whileLocked } from '@pbds/core-policies/authoring';
import { annexOf, checkWritable, move, NO_SLOTS, offsetOf } from './engine.js';
import { ANNEX, END, SLOTS, STRIDE, type List } from './fields.js';

/** An array of at most this many slots is not worth shrinking. */
const FEW_SLOTS = 9;

/** Ends the handles whose keys pass, and drops an annex that has no others. */
function endHandles(list: List, isRemoved: (key: unknown) => boolean): void {
  const annex = list[ANNEX];
  if (!annex) return;
  for (const anchor of annex.anchors) {
    if (isRemoved(anchor.key)) anchor.list = anchor.key = undefined;
  }
  annex.anchors = annex.anchors.filter((anchor) => anchor.list !== undefined);
  if (annex.anchors.length === 0) list[ANNEX] = undefined;
}

/** Releases what lies from `end` on, and gives the room back once most of it is unused. */
function truncate(list: List, end: number): void {
  const slots = list[SLOTS];
  for (let at = end; at < list[END]; at++) slots[at] = undefined;
  list[END] = end;
  if (slots.length > FEW_SLOTS && end * 3 < slots.length) slots.length = end;
}

export function remove<K>(list: List<K>, key: K): boolean {
  checkWritable(list);
  const offset = offsetOf(list, key);
  if (offset < 0) return false;
  const stored = list[SLOTS][offset];
  endHandles(list, (other) => Object.is(other, stored));
  const last = list[END] - list[STRIDE];
  move(list, offset, last);
  truncate(list, last);
  return true;
}

const MINUS_ZERO = Symbol();

/** Replaces -0 by a symbol. A `Set` takes -0 for 0, but under `equals` both may be keys. */
function distinct(key: unknown): unknown {
  return Object.is(key, -0) ? MINUS_ZERO : key;
}

/** `deleteIf`. An entry's value lies `valueField` slots after its key. */
export function removeIf<K, V>(
  list: List<K>,
  test: (value: V, key: K) => unknown,
  valueField: 0 | 1,
): number {
  checkFunction(test, 'The test');
  checkWritable(list);
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride } = list;
  const removed = new Set<unknown>();
  whileLocked(annexOf(list), () => {
    for (let offset = 0; offset < end; offset += stride) {
      const key = slots[offset] as K;
      if (test(slots[offset + valueField] as V, key)) removed.add(distinct(key));
    }
  });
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
  checkWritable(list);
  endHandles(list, () => true);
  list[SLOTS] = NO_SLOTS;
  list[END] = 0;
}
