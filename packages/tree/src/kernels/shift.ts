/** Up to this many elements, a loop moves them faster than `splice`, which allocates its result. */
const SHORT_SHIFT = 64;

/** Inserts into an array of anything. */
export function insertItem<T>(items: T[], index: number, item: T): void {
  let at = items.length;
  if (at - index > SHORT_SHIFT) return void items.splice(index, 0, item);
  items.push(item);
  for (; at > index; at--) items[at] = items[at - 1];
  items[index] = item;
}

/** Removes from an array of anything. */
export function removeItem(items: unknown[], index: number): void {
  const last = items.length - 1;
  if (last - index > SHORT_SHIFT) return void items.splice(index, 1);
  for (let at = index; at < last; at++) items[at] = items[at + 1];
  items.pop();
}

/** `insertItem` again, for arrays of numbers alone, so that V8 keeps them unboxed. */
export function insertNumber(numbers: number[], index: number, number: number): void {
  let at = numbers.length;
  if (at - index > SHORT_SHIFT) return void numbers.splice(index, 0, number);
  numbers.push(number);
  for (; at > index; at--) numbers[at] = numbers[at - 1];
  numbers[index] = number;
}

/** `removeItem` again, for arrays of numbers alone. */
export function removeNumber(numbers: number[], index: number): void {
  const last = numbers.length - 1;
  if (last - index > SHORT_SHIFT) return void numbers.splice(index, 1);
  for (let at = index; at < last; at++) numbers[at] = numbers[at + 1];
  numbers.pop();
}
