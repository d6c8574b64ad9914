import { defineBenchmark } from '../benchmark.js';
import { fold, seededRandom } from '../data.js';

interface Interval {
  low: number;
  high: number;
}

/** Intervals are half-open and of integers, so the peers' closed ones end at `high - 1`. */
interface Intervals {
  insert(low: number, high: number, value: number): unknown;
  /** The sum of the values of the overlapping intervals, which peers yield in their own orders. */
  sumOverlapping(low: number, high: number): number;
  size(): number;
}

/** Starts are this far apart on average, so that a query meets about ten intervals at any size. */
const SPACING = 1000;

function randomIntervals(count: number, size: number, seed: number): Interval[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const low = Math.floor(random() * size * SPACING);
    return { low, high: low + 1 + Math.floor(random() * 10 * SPACING) };
  });
}

export default [
  defineBenchmark<{ intervals: Interval[]; queries: Interval[] }, () => Intervals>({
    name: 'tree/intervals',
    description: 'Random intervals. A query visits every overlapping interval, about ten of them.',
    sizes: [10_000, 200_000],
    rounds: 3,
    data: (size) => ({
      intervals: randomIntervals(size, size, 1),
      queries: randomIntervals(Math.min(size, 30_000), size, 2),
    }),
    contenders: [
      {
        name: 'IntervalTree',
        role: 'ours',
        async load() {
          const { IntervalTree } = await import('@pbds/tree');
          return () => {
            const tree = new IntervalTree<number>();
            return {
              insert: (low, high, value) => tree.insert(low, high, value),
              sumOverlapping(low, high) {
                let sum = 0;
                for (const { value } of tree.overlapping(low, high)) sum += value;
                return sum;
              },
              size: () => tree.size,
            };
          };
        },
      },
      {
        name: '@flatten-js/interval-tree',
        role: 'peer',
        async load() {
          const { IntervalTree } = await import('@flatten-js/interval-tree');
          return () => {
            const tree = new IntervalTree<number>();
            return {
              insert: (low, high, value) => tree.insert([low, high - 1], value),
              sumOverlapping(low, high) {
                let sum = 0;
                for (const value of tree.search([low, high - 1])) sum += value;
                return sum;
              },
              size: () => tree.size,
            };
          };
        },
      },
      {
        name: 'node-interval-tree',
        role: 'peer',
        async load() {
          const { IntervalTree } = await import('node-interval-tree');
          return () => {
            const tree = new IntervalTree<Interval & { value: number }>();
            return {
              insert: (low, high, value) => tree.insert({ low, high: high - 1, value }),
              sumOverlapping(low, high) {
                let sum = 0;
                for (const { value } of tree.search(low, high - 1)) sum += value;
                return sum;
              },
              size: () => tree.count,
            };
          };
        },
      },
    ],
    round(create, { intervals, queries }, probe) {
      const tree = create();
      probe.time('insert', intervals.length, () => {
        let value = 0;
        for (const { low, high } of intervals) tree.insert(low, high, ++value);
        return value;
      });
      // One peer counts its size by walking the tree, so that stays outside the timing.
      probe.check('size', tree.size());
      probe.time('query', queries.length, () => {
        let checksum = 0;
        for (const { low, high } of queries)
          checksum = fold(checksum, tree.sumOverlapping(low, high));
        return checksum;
      });
    },
    targets: ['insert', 'query'].map((phase) => ({
      contender: 'IntervalTree',
      phase,
      size: 200_000,
      faster: 1.5,
    })),
  }),
];
