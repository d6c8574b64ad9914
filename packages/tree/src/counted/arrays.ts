/* Editing the middle of a node's arrays. */

/** Up to this many elements, a loop moves them faster than `splice`, which allocates its result. */
export const SHORT_SHIFT = 64;

const POINTERS = [null];

/** An empty array for any values. `[]` would start with V8's element kind for integers. */
export function createItems<T>(): T[] {
  return POINTERS.slice(1) as T[];
}

export function insertItem<T>(items: T[], index: number, item: T): void {
  let at = items.length;
  if (at - index > SHORT_SHIFT) return void items.splice(index, 0, item);
  items.push(item);
  for (; at > index; at--) items[at] = items[at - 1];
  items[index] = item;
}

export function removeItem(items: unknown[], index: number): void {
  const last = items.length - 1;
  if (last - index > SHORT_SHIFT) return void items.splice(index, 1);
  for (let at = index; at < last; at++) items[at] = items[at + 1];
  items.pop();
}
