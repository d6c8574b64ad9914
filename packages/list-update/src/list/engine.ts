/*
 * The engine of ListMap and ListSet.
 *
 * A list is one flat array, front first. Each entry takes `stride` slots: its key, then its value
 * (maps only), then its state (only if the update policy keeps one). An entry's *offset* is the
 * index of its key. Programs hold lists by the hundred thousand, so the engine is a set of
 * functions over the container's own fields: a node for each entry, or an engine object for each
 * list, would make three keys cost more than they do in a `Set`.
 *
 * Invariants:
 * - No two keys are identical (`Object.is`), so handles and iterators find an entry by its key.
 * - `handles` holds exactly the valid handles, at most one for each entry.
 * - Users' code runs before the slots change, which makes every write all or nothing.
 */
import { describe, lockedError } from '@pbds/core-policies/authoring';
import { moveToFront } from '../policies/move-to-front.js';
import { keepsState, sameValueZero, type ListPolicies } from './options.js';

/** The fields of a list. */
export interface List<K = unknown> {
  slots: unknown[];
  readonly stride: number;
  readonly settings: ListPolicies<K>;
  /** The handles given out, if there are any. */
  handles: { readonly key: unknown; end(): void }[] | undefined;
  /** Whether the test of `deleteIf` is running. */
  locked: boolean;
}

/**
 * Up to this many slots, an insert makes an array of the exact length. V8 grows an array in place
 * by at least 16 slots, which would double the size of a short list.
 */
const EXACT_SLOTS = 16;

/** The slots of every empty list. Nothing writes to it, since a short list grows by copying. */
export const NO_SLOTS: unknown[] = [];

export function checkUnlocked(list: List): void {
  if (list.locked) throw lockedError();
}

/** The offset of the entry whose key is identical to `key`, or -1. It calls no policy. */
export function offsetOfStored({ slots, stride }: List, key: unknown): number {
  for (let offset = 0; offset < slots.length; offset += stride) {
    if (Object.is(slots[offset], key)) return offset;
  }
  return -1;
}

/** The offset of the entry whose key equals `key`, or -1. */
export function offsetOf<K>(list: List<K>, key: K): number {
  const { slots, stride } = list;
  const { equals } = list.settings;
  if (equals === sameValueZero && key === key) {
    // The default equality has a loop of its own, without a call.
    for (let offset = 0; offset < slots.length; offset += stride) {
      if (slots[offset] === key) return offset;
    }
  } else {
    for (let offset = 0; offset < slots.length; offset += stride) {
      if (Object.is(slots[offset], key) || equals(slots[offset] as K, key)) return offset;
    }
  }
  return -1;
}

/** Asks the update policy for the new offset of an entry. */
function offsetAfterHit({ slots, stride, settings }: List, offset: number): number {
  const state = keepsState(settings) ? slots[offset + stride - 1] : undefined;
  const index = settings.update.onHit(state, offset / stride);
  if (Number.isInteger(index) && index >= 0 && index * stride < slots.length) return index * stride;
  throw new RangeError(
    `update.onHit returned ${describe(index)}. ` +
      `It must return an index from 0 to ${slots.length / stride - 1}.`,
  );
}

/** Finds a key and counts the hit. Gives the entry's offset after its move, or -1. */
export function hit<K>(list: List<K>, key: K): number {
  const from = offsetOf(list, key);
  if (from < 0 || list.locked) return from;
  const to = list.settings.update === moveToFront ? 0 : offsetAfterHit(list, from);
  if (to === from) return to;
  const { slots, stride } = list;
  const step = to < from ? -stride : stride;
  for (let field = 0; field < stride; field++) {
    const moved = slots[from + field];
    for (let at = from + field; at !== to + field; at += step) slots[at] = slots[at + step];
    slots[to + field] = moved;
  }
  return to;
}

/** The key as the list would hold it. Under the default equality -0 becomes 0, as in `Map`. */
export function storedForm<K>(list: List<K>, key: K): K {
  return key === 0 && list.settings.equals === sameValueZero ? (0 as K) : key;
}

/** Adds an entry, whose key is absent, at the front or the back. A set's value is its key. */
export function addEntry<K>(list: List<K>, key: K, value: unknown, atFront: boolean): void {
  const { slots: old, stride, settings } = list;
  const stateful = keepsState(settings);
  const state = stateful ? settings.update.create() : undefined;
  const { length } = old;
  const slots = length < EXACT_SLOTS ? new Array<unknown>(length + stride) : old;
  const shift = atFront ? stride : 0;
  if (slots === old) for (let field = 0; field < stride; field++) slots.push(0);
  for (let at = length - 1; at >= 0; at--) slots[at + shift] = old[at];
  const offset = atFront ? 0 : length;
  if (stride > 1) slots[offset + 1] = value;
  if (stateful) slots[offset + stride - 1] = state;
  slots[offset] = storedForm(list, key);
  list.slots = slots;
}

/** Fills an empty list of the same policies. States are users' objects, so each is made anew. */
export function copyEntries<K>({ slots, stride, settings }: List<K>, target: List<K>): void {
  target.slots = slots.slice();
  if (!keepsState(settings)) return;
  for (let at = stride - 1; at < slots.length; at += stride) {
    target.slots[at] = settings.update.create();
  }
}
