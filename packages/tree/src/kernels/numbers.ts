import type { Kernel, KeyRun } from './kernel.js';
import { insertNumber, removeNumber } from './shift.js';

/** The index of the first of `width` ascending numbers that is not below `number`, or the last's. */
export function nearestIndex(numbers: number[], number: number, width = numbers.length): number {
  let low = 0;
  // Masks in place of branches, half of which the processor would guess wrong. `| 0` spares a check.
  while (width > 1) {
    const half = width >> 1;
    width = (width - half) | 0;
    low = (low + (half & (0 - +(numbers[(low + half - 1) | 0] < number)))) | 0;
  }
  return low;
}

/** How many of an array's first `width` numbers, which ascend, are smaller than `number`. */
export function countBelow(numbers: number[], number: number, width = numbers.length): number {
  const index = nearestIndex(numbers, number, width);
  return width === 0 ? 0 : index + +(numbers[index] < number);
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
