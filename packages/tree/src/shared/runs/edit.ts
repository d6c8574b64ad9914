/* Inserting and removing in the middle of a run. */
import type { Run } from './run.js';

/** Up to this many elements, a loop moves them faster than `splice`, which allocates its result. */
const SHORT_SHIFT = 64;

export function insertEntry<K>(
  { codes, keys, items, counts }: Run<K>,
  index: number,
  code: number,
  key: K,
  item: unknown,
  count: number,
): void {
  if (codes !== null) insertCode(codes, index, code);
  if (keys !== null) insertItem(keys, index, key);
  if (items !== null) insertItem(items, index, item);
  if (counts !== null) counts.splice(index, 0, count);
}

export function removeEntry({ codes, keys, items, counts }: Run<unknown>, index: number): void {
  if (codes !== null) removeCode(codes, index);
  if (keys !== null) removeItem(keys, index);
  if (items !== null) removeItem(items, index);
  if (counts !== null) counts.splice(index, 1);
}

function insertItem<T>(items: T[], index: number, item: T): void {
  let at = items.length;
  if (at - index > SHORT_SHIFT) return void items.splice(index, 0, item);
  items.push(item);
  for (; at > index; at--) items[at] = items[at - 1];
  items[index] = item;
}

function removeItem(items: unknown[], index: number): void {
  const last = items.length - 1;
  if (last - index > SHORT_SHIFT) return void items.splice(index, 1);
  for (let at = index; at < last; at++) items[at] = items[at + 1];
  items.pop();
}

/** `insertItem` again, so that V8 keeps codes unboxed. */
function insertCode(codes: number[], index: number, code: number): void {
  let at = codes.length;
  if (at - index > SHORT_SHIFT) return void codes.splice(index, 0, code);
  codes.push(code);
  for (; at > index; at--) codes[at] = codes[at - 1];
  codes[index] = code;
}

function removeCode(codes: number[], index: number): void {
  const last = codes.length - 1;
  if (last - index > SHORT_SHIFT) return void codes.splice(index, 1);
  for (let at = index; at < last; at++) codes[at] = codes[at + 1];
  codes.pop();
}
