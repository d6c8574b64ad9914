import { benchmark, type Benchmark, type Checksum } from '../benchmark.js';
import hash from '../programs/hash.js';
import heap from '../programs/heap.js';
import type { Program, Solution } from '../programs/program.js';
import treeIndexes from '../programs/tree-indexes.js';
import treeKeys from '../programs/tree-keys.js';
import treeList from '../programs/tree-list.js';
import treeQueries from '../programs/tree-queries.js';
import treeScans from '../programs/tree-scans.js';
import treeWhole from '../programs/tree-whole.js';
import trie from '../programs/trie.js';

const tree = [...treeQueries, ...treeKeys, ...treeIndexes, ...treeScans, ...treeWhole];
const packages = { tree, 'tree-list': treeList, trie, hash, heap };

type Solve = (data: unknown) => ReturnType<Solution<unknown>>;

function peersOf({ peers, widths = [64, 256] }: Program): Record<string, Solve> {
  const { 'sorted-btree': solve, ...others } = peers;
  const sortedBtrees = widths.map((width) => [
    `sorted-btree, ${width} wide`,
    (data: unknown) => solve(data, width),
  ]);
  return { ...Object.fromEntries('sorted-btree' in peers ? sortedBtrees : []), ...others };
}

const asBenchmark = (folder: string, program: Program): Benchmark =>
  benchmark({
    name: `programs/${folder}/${program.name}`,
    description: program.title,
    program,
    sizes: [program.size],
    data: program.data,
    ours: program.ours as Record<string, Solve>,
    peers: peersOf(program),
    prepare(solve, data) {
      const result = solve(data);
      return typeof result === 'function' ? result : () => solve(data) as Checksum;
    },
    round: (run, _, probe) => probe.time('run', 1, run),
  });

export default Object.entries(packages).flatMap(([folder, programs]) =>
  programs.map((program) => asBenchmark(folder, program)),
);
