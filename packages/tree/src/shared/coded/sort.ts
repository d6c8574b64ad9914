/* Sorts a constructor's input, which lies in runs that are all full but the last. */
import { RUN_WIDTH, runWithRoom } from '../../counted/build.js';
import { checkedCompare } from '../checked-compare.js';
import type { CodedEngine } from './engine.js';
import type { KeyedNode } from './node.js';

/** Below this length, comparing is faster than counting digits. */
const SHORTEST_RADIX_SORT = 256;
const DIGIT_BITS = 11;

/** The entries in key order, with equal keys treated as the tree's `ties` say. O(n) if sorted. */
export function sortRuns<K, V, S>(
  tree: CodedEngine<K, V, S>,
  runs: KeyedNode<K>[],
): KeyedNode<K>[] {
  const length = (runs.length - 1) * RUN_WIDTH + runs[runs.length - 1].width;
  const runOf = (index: number): KeyedNode<K> => runs[(index / RUN_WIDTH) | 0];
  const codeAt = (index: number): number => runOf(index).codes![index % RUN_WIDTH];
  const compare = (i: number, j: number): number =>
    tree.hasExactCodes
      ? codeAt(i) - codeAt(j) || 0
      : checkedCompare(tree.compare, runOf(i).keys![i % RUN_WIDTH], runOf(j).keys![j % RUN_WIDTH]);

  let ascending = 1;
  while (ascending < length && compare(ascending - 1, ascending) < 0) ascending++;
  if (ascending === length) return runs;

  let indexes: Uint32Array | number[] = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  const byCodes = runs[0].codes !== null && length >= SHORTEST_RADIX_SORT;
  if (byCodes) indexes = sortByCodes(indexes, codeAt);
  // An array's own sort is stable, and has little to do where the input is nearly in order.
  if (!byCodes || !tree.hasExactCodes) indexes = Array.from(indexes).sort(compare);

  const sorted: KeyedNode<K>[] = [];
  for (let at = 0; at < length; at++) {
    const index = indexes[at];
    if (at === 0 || tree.ties === 'keep' || compare(indexes[at - 1], index) !== 0) {
      runWithRoom(sorted, tree).pushFrom(runOf(index), index % RUN_WIDTH);
    } else if (!tree.isSet) {
      // The first of equal keys stays.
      const run = sorted[sorted.length - 1];
      const later = tree.valueIn(runOf(index), index % RUN_WIDTH);
      run.setItem(run.width - 1, tree.mergeValues(tree.valueIn(run, run.width - 1), later));
    }
  }
  return sorted;
}

/** A stable radix sort on the bits of the codes, the lowest digit first. */
function sortByCodes(indexes: Uint32Array, codeAt: (index: number) => number): Uint32Array {
  const { length } = indexes;
  const bits = new DataView(new ArrayBuffer(8));
  const words = new Int32Array(length);
  const starts = new Uint32Array(1 << DIGIT_BITS);
  const mask = starts.length - 1;
  let spare: Uint32Array = new Uint32Array(length);
  for (const offset of [4, 0]) {
    for (let index = 0; index < length; index++) {
      // Adding zero turns -0 into 0. With these bits flipped, doubles sort as unsigned integers do.
      bits.setFloat64(0, codeAt(index) + 0);
      const flipped = (bits.getInt32(0) >> 31) | (offset === 0 ? 1 << 31 : 0);
      words[index] = bits.getInt32(offset) ^ flipped;
    }
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      starts.fill(0);
      for (let index = 0; index < length; index++) starts[(words[index] >>> shift) & mask]++;
      if (starts.includes(length)) continue;
      for (let digit = 0, total = 0; digit <= mask; digit++) {
        const count = starts[digit];
        starts[digit] = total;
        total += count;
      }
      for (let at = 0; at < length; at++) {
        spare[starts[(words[indexes[at]] >>> shift) & mask]++] = indexes[at];
      }
      [indexes, spare] = [spare, indexes];
    }
  }
  return indexes;
}
