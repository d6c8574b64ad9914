import {
  defineBenchmark,
  type Benchmark,
  type Checksum,
  type LibraryContender,
} from '../benchmark.js';
import hash from '../programs/hash.js';
import heap from '../programs/heap.js';
import type { Program, Solution } from '../programs/program.js';
import treeKeys from '../programs/tree-keys.js';
import treeQueries from '../programs/tree-queries.js';
import treeWhole from '../programs/tree-whole.js';
import trie from '../programs/trie.js';

const packages = { tree: [...treeQueries, ...treeKeys, ...treeWhole], trie, hash, heap };

type Side = 'ours' | 'peers';

type Solve = (data: unknown) => ReturnType<Solution<unknown>>;

function solutionsOf(program: Program, side: Side): [name: string, solve: Solve][] {
  const { widths = [64, 256] } = program;
  return Object.entries(program[side]).flatMap(([name, solve]): [string, Solve][] =>
    name === 'sorted-btree'
      ? widths.map((width) => [`${name}, ${width} wide`, (data) => solve(data, width)])
      : [[name, solve as Solve]],
  );
}

/** Runs a solution once, and returns the part of it that is timed. */
function prepare(solve: Solve, data: unknown): () => Checksum {
  const result = solve(data);
  if (typeof result !== 'function') return () => solve(data) as Checksum;
  result();
  return result;
}

const mixedSides = new Set<Side>();

/** Runs every program at a tenth of its size, so that a selection meets the same compiled code. */
function runAllBriefly(side: Side): void {
  if (mixedSides.has(side)) return;
  mixedSides.add(side);
  for (const program of Object.values(packages).flat()) {
    const data = program.data(program.size / 10);
    for (const [, solve] of solutionsOf(program, side)) prepare(solve, data);
  }
}

function asBenchmark(folder: string, program: Program): Benchmark {
  const contenders = (side: Side): LibraryContender<() => Checksum>[] =>
    solutionsOf(program, side).map(([name, solve]) => ({
      name,
      role: side === 'ours' ? 'ours' : 'peer',
      load: async (data) => prepare(solve, data),
      mix: async () => runAllBriefly(side),
    }));
  return defineBenchmark({
    name: `programs/${folder}/${program.name}`,
    description: program.title,
    program,
    sizes: [program.size],
    mixedSizes: [program.size],
    rounds: 7,
    data: program.data,
    contenders: [...contenders('ours'), ...contenders('peers')],
    round: (run, _, probe) => probe.time('run', 1, run),
  });
}

export default Object.entries(packages).flatMap(([folder, programs]) =>
  programs.map((program) => asBenchmark(folder, program)),
);
