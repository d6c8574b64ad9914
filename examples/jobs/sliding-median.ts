// The median of a sliding window, in O(log width) a step. Duplicates count.
import assert from 'node:assert/strict';
import { SortedList } from '@pbds/tree';

function* slidingMedians(samples: number[], width: number): Generator<number> {
  const window = new SortedList<number>();
  for (const [index, sample] of samples.entries()) {
    window.add(sample);
    if (index >= width) window.delete(samples[index - width]);
    if (window.size === width) yield (window.at((width - 1) >> 1)! + window.at(width >> 1)!) / 2;
  }
}

const latencies = [12, 12, 90, 14, 12, 15, 80, 85];
assert.deepEqual([...slidingMedians(latencies, 3)], [12, 14, 14, 14, 15, 80]);
assert.deepEqual([...slidingMedians(latencies, 4)], [13, 13, 14.5, 14.5, 47.5]);
