import type { TreeEngine } from '../engine.js';
import { appendFrom, lengthOf, type Run } from './run.js';

type Tree<K> = TreeEngine<K, unknown, unknown>;

/** The entries in key order, with equal keys treated as the tree's `ties` say. O(n) if sorted. */
export function sortRun<K>(tree: Tree<K>, input: Run<K>): Run<K> {
  const length = lengthOf(input);
  let isSorted = true;
  let hasTies = false;
  for (let index = 1; isSorted && index < length; index++) {
    const order = tree.compareNeighbours(input, index - 1, index);
    isSorted = order <= 0;
    hasTies ||= order === 0;
  }
  if (isSorted && !hasTies) return input;

  const indexes = isSorted ? null : tree.sortedIndexes(input);
  const output = tree.createRun();
  for (let at = 0, previous = -1; at < length; at++) {
    const index = indexes === null ? at : indexes[at];
    if (at === 0 || tree.compareNeighbours(input, previous, index) !== 0 || tree.ties === 'keep') {
      appendFrom(output, input, index);
    } else if (output.counts !== null) {
      output.counts[output.counts.length - 1]++;
    } else if (output.items !== null) {
      output.items[output.items.length - 1] = input.items![index];
    }
    previous = index;
  }
  return output;
}

/**
 * The indexes of a run that has codes, in key order, by a stable merge sort. The codes move with the indexes, so
 * that each pass reads memory in order, and keys are touched only where codes tie.
 */
export function sortByCodes<K>(tree: Tree<K>, run: Run<K>): number[] {
  const length = lengthOf(run);
  let codes = run.codes!.slice();
  let indexes: number[] = [];
  for (let index = 0; index < length; index++) indexes.push(index);
  let nextCodes = codes.slice();
  let nextIndexes = indexes.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let to = 0; to < length;) {
      const middle = Math.min(to + width, length);
      const end = Math.min(middle + width, length);
      for (let left = to, right = middle; to < end; to++) {
        let takesRight = +(left === middle);
        if (left < middle && right < end) {
          takesRight = +(codes[right] < codes[left]);
          if (codes[right] === codes[left]) {
            takesRight = +(tree.compareEntries(run, indexes[right], run, indexes[left]) < 0);
          }
        }
        // Arithmetic in place of a branch, which the processor would guess wrong half of the time.
        const from = left + ((right - left) & (0 - takesRight));
        nextCodes[to] = codes[from];
        nextIndexes[to] = indexes[from];
        right += takesRight;
        left += 1 - takesRight;
      }
    }
    [codes, nextCodes] = [nextCodes, codes];
    [indexes, nextIndexes] = [nextIndexes, indexes];
  }
  return indexes;
}
