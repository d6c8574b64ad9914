import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import type { Kernel, KeyRun } from './kernel.js';
import { insertItem, removeItem } from './shift.js';

/** Any keys, by binary search with a comparator. */
export class ComparedKernel<K> implements Kernel<K> {
  search({ keys }: KeyRun<K>, key: K, compare: Comparator<K>): number {
    let low = 0;
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = checkedCompare(compare, key, keys[middle]);
      if (order > 0) low = middle + 1;
      else if (order < 0) high = middle;
      else return middle;
    }
    return ~low;
  }

  insert(run: KeyRun<K>, index: number, key: K): void {
    insertItem(run.keys, index, key);
  }

  replace(run: KeyRun<K>, index: number, key: K): void {
    run.keys[index] = key;
  }

  remove(run: KeyRun<K>, index: number): void {
    removeItem(run.keys, index);
  }

  pack(keys: K[]): K[] {
    return keys;
  }
}
