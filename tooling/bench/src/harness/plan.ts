import { contendersOf, type Benchmark, type Mode } from '../benchmark.js';

export interface Selection {
  /** Parts of benchmark names; none selects all. */
  names: string[];
  contenders?: string[] | undefined;
  sizes?: number[] | undefined;
  mode?: Mode | undefined;
  rounds?: number | undefined;
  /** Only the programs that have a floor. */
  targets?: boolean | undefined;
  /** Leaves out the peers and the C++ rows. */
  oursOnly?: boolean | undefined;
}

/** The contenders of one benchmark at one size, whose rounds are interleaved. */
export interface Race {
  benchmark: Benchmark;
  size: number;
  entrants: { contender: string; mode: Mode }[];
  rounds: number;
}

/** A whole name selects only itself; anything else selects the names that contain it. */
function select(names: string[], filters: string[] | undefined): string[] {
  if (!filters?.length) return names;
  const matches = (name: string, filter: string): boolean =>
    names.includes(filter) ? name === filter : name.toLowerCase().includes(filter.toLowerCase());
  return names.filter((name) => filters.some((filter) => matches(name, filter)));
}

function planRace(benchmark: Benchmark, size: number, selection: Selection): Race {
  const usualModes: Mode[] = benchmark.program ? ['alone', 'mixed'] : ['alone'];
  const contenders = selection.oursOnly ? Object.keys(benchmark.ours) : contendersOf(benchmark);
  const entrants = (selection.mode ? [selection.mode] : usualModes).flatMap((mode) =>
    select(contenders, selection.contenders)
      .filter((contender) => benchmark.when?.(contender, size) !== false)
      .map((contender) => ({ contender, mode })),
  );
  const rounds = selection.rounds ?? (benchmark.program ? 11 : size <= 200_000 ? 5 : 3);
  return { benchmark, size, entrants, rounds };
}

export function planRaces(benchmarks: readonly Benchmark[], selection: Selection): Race[] {
  const allNames = benchmarks.map(({ name }) => name);
  const unknown = selection.names.find((name) => select(allNames, [name]).length === 0);
  if (unknown !== undefined)
    throw new RangeError(`No name contains "${unknown}"; --list shows all`);
  const chosen = select(allNames, selection.names);
  return benchmarks
    .filter(({ name, program }) => chosen.includes(name) && (!selection.targets || program?.floor))
    .flatMap((benchmark) =>
      (selection.sizes ?? benchmark.sizes).map((size) => planRace(benchmark, size, selection)),
    )
    .filter(({ entrants }) => entrants.length > 0);
}
