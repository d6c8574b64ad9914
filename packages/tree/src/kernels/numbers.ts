import type { Kernel, KeyRun } from './kernel.js';
import { insertNumber, removeNumber } from './shift.js';

/** How many numbers are smaller than `number`, in an ascending array. */
export function countBelow(numbers: number[], number: number): number {
  let low = 0;
  let high = numbers.length;
  while (high - low > 80) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < number) low = middle + 1;
    else high = middle;
  }
  // Strides of one cache line: the loads do not wait for each other, as a binary search's do.
  while (low + 8 <= high && numbers[low + 7] < number) low += 8;
  while (low < high && numbers[low] < number) low++;
  return low;
}

/** Numbers in ascending order. */
export class NumberKernel implements Kernel<number> {
  search({ keys }: KeyRun<number>, key: number): number {
    const index = countBelow(keys, key);
    return index < keys.length && keys[index] === key ? index : ~index;
  }

  insert(run: KeyRun<number>, index: number, key: number): void {
    insertNumber(run.keys, index, key);
  }

  replace(run: KeyRun<number>, index: number, key: number): void {
    run.keys[index] = key;
  }

  remove(run: KeyRun<number>, index: number): void {
    removeNumber(run.keys, index);
  }

  pack(keys: number[]): number[] {
    const unboxed: number[] = [];
    for (const key of keys) unboxed.push(key);
    return unboxed;
  }
}

/** Numbers in descending order. */
export class DescendingNumberKernel extends NumberKernel {
  override search({ keys }: KeyRun<number>, key: number): number {
    let low = 0;
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (keys[middle] > key) low = middle + 1;
      else high = middle;
    }
    return low < keys.length && keys[low] === key ? low : ~low;
  }
}
