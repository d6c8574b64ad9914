/* Helpers for the arrays and bitmaps of wide branches. */

/** Below this length a table grows by copying, since V8 adds 16 spare slots or more to grow one. */
const EXACT_LENGTH = 128;

/** The number of one bits in a 32-bit word. */
export function countBits(word: number): number {
  word = (word - ((word >> 1) & 0x55555555)) | 0;
  word = (word & 0x33333333) + ((word >> 2) & 0x33333333);
  return Math.imul((word + (word >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** How many of the ascending labels in the second half of a table are below `label`. */
export function countBelow(table: readonly unknown[], label: number): number {
  const degree = table.length >> 1;
  let low = degree;
  for (let count = degree; count > 1;) {
    const half = count >> 1;
    // Arithmetic in place of an `if`, which would be mispredicted every other time.
    low += -Number((table[low + half] as number) < label) & half;
    count -= half;
  }
  return low - degree + Number((table[low] as number) < label);
}

/** The table, or a copy, with one more item at `index`. */
export function withItem<T>(table: T[], index: number, item: T): T[] {
  const { length } = table;
  if (length >= EXACT_LENGTH) {
    table.splice(index, 0, item);
    return table;
  }
  const grown = new Array<T>(length + 1);
  for (let from = 0; from < index; from++) grown[from] = table[from];
  grown[index] = item;
  for (let from = index; from < length; from++) grown[from + 1] = table[from];
  return grown;
}
