/*
 * The engine of ListMap and ListSet.
 *
 * A list is one flat array, front first. Each entry takes `stride` slots: its key, then its value
 * (maps only), then its state (only if the update policy keeps one). An entry's *offset* is the
 * index of its key. The engine is a set of functions over the container's own fields (fields.ts). A
 * *hit* is a lookup that finds its key and lets the update policy move the entry.
 *
 * Invariants:
 * - The slots from `end` on are `undefined`.
 * - No two keys are identical (`Object.is`), so handles and iterators find an entry by its key.
 * - Each valid handle has an *anchor*, a record through which removing its entry ends it. The
 *   *annex*, made on demand, holds the anchors, at most one for each entry, and the lock.
 * - Users' code runs before the slots change, which makes every write all or nothing.
 */
import { checkUnlocked, describe } from '@pbds/core-policies/authoring';
import { moveToFront } from '../policies/move-to-front.js';
import { keepsState, sameValueZero } from '../policies/options.js';
import { ANNEX, END, POLICIES, SLOTS, STRIDE, type Annex, type List } from './fields.js';

/**
 * A list grows by half, and by at least this many entries. It sizes its own array because V8
 * grows one by at least 16 slots, which would double the memory of a short list.
 */
const LEAST_GROWTH = 3;

/** An array of exactly this many `undefined` slots. */
function blankSlots(length: number): unknown[] {
  const slots = new Array<unknown>(length);
  // Storing `undefined` gives every list one kind of array in V8, whatever its keys are.
  for (let at = 0; at < length; at++) slots[at] = undefined;
  return slots;
}

/** The slots of every empty list, which nothing writes to. Slicing keeps V8's kind of array. */
export const NO_SLOTS = blankSlots(1).slice(1);

export function annexOf(list: List): Annex {
  return (list[ANNEX] ??= { anchors: [], locked: false });
}

/** Every write starts with this. A list without an annex is not locked. */
export function checkWritable(list: List): void {
  const annex = list[ANNEX];
  if (annex) checkUnlocked(annex);
}

/** The offset of the entry whose key is identical to `key`, or -1. It calls no policy. */
export function offsetOfStored(list: List, key: unknown): number {
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride } = list;
  for (let offset = 0; offset < end; offset += stride) {
    if (Object.is(slots[offset], key)) return offset;
  }
  return -1;
}

/** The offset of the entry whose key equals `key`, or -1. */
export function offsetOf<K>(list: List<K>, key: K): number {
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride } = list;
  const { equals } = list[POLICIES];
  if (equals === sameValueZero && key === key) {
    // The native `indexOf` stays fast in a program with many types of key, where `===` in a loop
    // would not. It also finds values and states, which are passed over.
    let offset = slots.indexOf(key);
    while (offset > 0 && offset % stride !== 0) offset = slots.indexOf(key, offset + 1);
    return offset < end ? offset : -1;
  }
  for (let offset = 0; offset < end; offset += stride) {
    if (Object.is(slots[offset], key) || equals(slots[offset] as K, key)) return offset;
  }
  return -1;
}

/** Asks the update policy for the new offset of an entry. */
function offsetAfterHit(list: List, offset: number): number {
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride, [POLICIES]: policies } = list;
  const state = keepsState(policies) ? slots[offset + stride - 1] : undefined;
  const index = policies.update.onHit(state, offset / stride);
  if (Number.isInteger(index) && index >= 0 && index * stride < end) return index * stride;
  throw new RangeError(
    `update.onHit returned ${describe(index)}. ` +
      `It must return an index from 0 to ${end / stride - 1}.`,
  );
}

/** Moves an entry, and shifts the entries between its two offsets. */
export function move(list: List, from: number, to: number): void {
  const { [SLOTS]: slots, [STRIDE]: stride } = list;
  const step = to < from ? -stride : stride;
  for (let field = 0; field < stride; field++) {
    const moved = slots[from + field];
    for (let at = from + field; at !== to + field; at += step) slots[at] = slots[at + step];
    slots[to + field] = moved;
  }
}

/** Finds a key and counts the hit. Gives the entry's offset after its move, or -1. */
export function hit<K>(list: List<K>, key: K): number {
  const from = offsetOf(list, key);
  if (from < 0 || list[ANNEX]?.locked) return from;
  try {
    const to = list[POLICIES].update === moveToFront ? 0 : offsetAfterHit(list, from);
    if (to !== from) move(list, from, to);
    return to;
  } catch (error) {
    // A deeply frozen list answers without moving the entry. Testing first would slow every hit.
    if (Object.isFrozen(list[SLOTS])) return from;
    throw error;
  }
}

/** The key as the list would hold it. Under the default equality -0 becomes 0, as in `Map`. */
export function storedForm<K>(list: List<K>, key: K): K {
  return key === 0 && list[POLICIES].equals === sameValueZero ? (0 as K) : key;
}

/** Adds an entry, whose key is absent, at the front or the back. A set's value is its key. */
export function addEntry<K>(list: List<K>, key: K, value: unknown, atFront: boolean): void {
  const { [SLOTS]: old, [END]: end, [STRIDE]: stride, [POLICIES]: policies } = list;
  const stateful = keepsState(policies);
  const state = stateful ? policies.update.create() : undefined;
  if (end === old.length) {
    list[SLOTS] = blankSlots(end + stride * Math.max(LEAST_GROWTH, (end / stride) >> 1));
  }
  const slots = list[SLOTS];
  const shift = atFront ? stride : 0;
  for (let at = end - 1; at >= 0; at--) slots[at + shift] = old[at];
  const offset = atFront ? 0 : end;
  if (stride > 1) slots[offset + 1] = value;
  if (stateful) slots[offset + stride - 1] = state;
  slots[offset] = storedForm(list, key);
  list[END] = end + stride;
}

/** The offset of a key after its hit, or after adding it at the front if it is absent. */
export function hitOrAdd<K>(list: List<K>, key: K, value: unknown): number {
  checkWritable(list);
  const offset = hit(list, key);
  if (offset >= 0) return offset;
  addEntry(list, key, value, true);
  return 0;
}

/** Fills an empty list of the same policies. States are users' objects, so each is made anew. */
export function copyEntries<K>(list: List<K>, target: List<K>): void {
  const { [SLOTS]: slots, [END]: end, [STRIDE]: stride, [POLICIES]: policies } = list;
  target[SLOTS] = slots.slice(0, end);
  target[END] = end;
  if (!keepsState(policies)) return;
  for (let at = stride - 1; at < end; at += stride) target[SLOTS][at] = policies.update.create();
}
