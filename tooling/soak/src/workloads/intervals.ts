import { deepStrictEqual } from 'node:assert';
import { IntervalTree, type IntervalHandle } from '@pbds/tree';
import { same, type Operation, type Workload } from '../workload.js';

const SLOTS = 8192;
/** No interval is longer, so the model answers a query from a few slots. */
const LONGEST = 12;

/** Two slots share each start, so that starts tie and whole intervals repeat. */
const lowOf = (slot: number): number => slot >> 1;

export const intervals: Workload = (random) => {
  const tree = new IntervalTree<number>();
  const handles = Array<IntervalHandle<number> | undefined>(SLOTS).fill(undefined);
  /** The end of each slot's interval, or 0. */
  const highs = new Int32Array(SLOTS);

  function countOverlaps(low: number, high: number): number {
    let count = 0;
    for (let slot = Math.max(0, 2 * (low - LONGEST)); slot < Math.min(2 * high, SLOTS); slot++) {
      if (highs[slot] > low) count++;
    }
    return count;
  }

  function check(found: Iterable<IntervalHandle<number>>, low: number, high: number): void {
    const seen: IntervalHandle<number>[] = [];
    for (const handle of found) {
      const slot = handle.value;
      same(handle, handles[slot]);
      same(lowOf(slot) < high && highs[slot] > low, true);
      same(seen.includes(handle) || handle.low < (seen.at(-1)?.low ?? 0), false);
      seen.push(handle);
    }
    same(seen.length, countOverlaps(low, high));
  }

  const onRange = (weight: number, run: (low: number, high: number) => void): Operation => [
    weight,
    () => {
      const low = lowOf(random(SLOTS));
      run(low, low + 1 + random(4));
    },
  ];

  function toggle(): void {
    const slot = random(SLOTS);
    same(handles[slot]?.valid ?? false, highs[slot] > 0);
    if (highs[slot] > 0) {
      tree.delete(handles[slot]!);
      highs[slot] = 0;
    } else {
      highs[slot] = lowOf(slot) + 1 + random(LONGEST);
      handles[slot] = tree.insert(lowOf(slot), highs[slot], slot);
    }
  }

  const operations: Operation[] = [
    [17, toggle],
    onRange(1, (low, high) => check(tree.overlapping(low, high), low, high)),
    onRange(1, (point) => check(tree.containing(point), point, point + 1)),
    onRange(1, (low, high) => same(tree.overlaps(low, high), countOverlaps(low, high) > 0)),
  ];
  const audit = (): void =>
    deepStrictEqual(
      [...tree].sort((a, b) => a[2] - b[2]),
      [...highs].flatMap((high, slot) => (high > 0 ? [[lowOf(slot), high, slot]] : [])),
    );
  return { operations, audit };
};
