/** Up to this many elements, a loop moves them faster than `splice`, which allocates its result. */
const SHORT_SHIFT = 64;
/** The same for elements that may be pointers, each of which costs a loop a write barrier. */
const SHORT_ITEM_SHIFT = 16;

/** Inserts into an array of anything. */
export function insertItem<T>(items: T[], index: number, item: T): void {
  let at = items.length;
  if (at - index > SHORT_ITEM_SHIFT) return void items.splice(index, 0, item);
  items.push(item);
  for (; at > index; at--) items[at] = items[at - 1];
  items[index] = item;
}

/** Removes from an array of anything. */
export function removeItem(items: unknown[], index: number): void {
  const last = items.length - 1;
  if (last - index > SHORT_ITEM_SHIFT) return void items.splice(index, 1);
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

/** Inserts into a leaf's numbers and values in one pass, so that their cache misses overlap. */
export function insertNumberEntry(
  numbers: number[],
  values: unknown[],
  index: number,
  number: number,
  value: unknown,
): void {
  for (let at = index, end = numbers.length; at < end; at++) {
    const displacedNumber = numbers[at];
    const displacedValue = values[at];
    numbers[at] = number;
    values[at] = value;
    number = displacedNumber;
    value = displacedValue;
  }
  numbers.push(number);
  values.push(value);
}

/** Removes from a leaf's numbers and values in one pass. */
export function removeNumberEntry(numbers: number[], values: unknown[], index: number): void {
  let number = numbers.pop()!;
  let value = values.pop();
  for (let at = numbers.length - 1; at >= index; at = (at - 1) | 0) {
    const displacedNumber = numbers[at];
    const displacedValue = values[at];
    numbers[at] = number;
    values[at] = value;
    number = displacedNumber;
    value = displacedValue;
  }
}
