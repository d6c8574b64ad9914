import type { Benchmark, Mode } from '../benchmark.js';
import type { Race } from './race.js';
import { isHeadline, rowsNeededBy } from './targets.js';

export interface Selection {
  /** Parts of benchmark names; none selects all. */
  names: string[];
  contenders?: string[] | undefined;
  sizes?: number[] | undefined;
  mode?: Mode | undefined;
  rounds?: number | undefined;
  /** Only the rows that a target needs; `peers` narrows that to targets against other libraries. */
  targets?: 'all' | 'peers' | undefined;
}

const defaultRounds = (size: number): number => (size <= 200_000 ? 5 : size <= 1_000_000 ? 3 : 1);

/** A table that is held to a ratio gets more rounds, so that noise seldom decides the verdict. */
function roundsOf(benchmark: Benchmark, size: number): number {
  const rounds = benchmark.rounds ?? defaultRounds(size);
  const hasRatio = benchmark.targets?.some(
    (target) => target.size === size && ('faster' in target || 'times' in target),
  );
  if (!hasRatio || rounds === 1) return rounds;
  return size <= 10_000 ? 31 : 2 * rounds + 3;
}

/** A whole name selects only itself; anything else selects the names that contain it. */
function select(names: string[], filters: string[] | undefined): string[] {
  if (!filters?.length) return names;
  const matches = (name: string, filter: string): boolean =>
    names.includes(filter) ? name === filter : name.toLowerCase().includes(filter.toLowerCase());
  return names.filter((name) => filters.some((filter) => matches(name, filter)));
}

function entrantsOf(benchmark: Benchmark, size: number, selection: Selection): Race['entrants'] {
  const chosen = select(
    benchmark.contenders.map(({ name }) => name),
    selection.contenders,
  );
  // A size and a mode that are both asked for are run even if the suite does not pair them.
  const mixed =
    benchmark.mixedSizes?.includes(size) ||
    (selection.mode === 'mixed' && selection.sizes !== undefined);
  const needed = (benchmark.targets ?? [])
    .filter((target) => selection.targets === 'all' || isHeadline(target))
    .flatMap((target) => rowsNeededBy(benchmark, target))
    .filter((row) => row.size === size);

  const entrants: Race['entrants'] = [];
  for (const contender of benchmark.contenders) {
    if (!chosen.includes(contender.name)) continue;
    for (const mode of selection.mode ? [selection.mode] : (['alone', 'mixed'] as const)) {
      if (mode === 'mixed' && !(mixed && 'mix' in contender && contender.mix)) continue;
      if (contender.when?.(size, mode) === false) continue;
      const isNeeded = needed.some(
        (row) => row.contender === contender.name && (row.mode ?? 'alone') === mode,
      );
      if (!selection.targets || isNeeded) entrants.push({ contender: contender.name, mode });
    }
  }
  return entrants;
}

export function planRaces(benchmarks: readonly Benchmark[], selection: Selection): Race[] {
  const chosen = select(
    benchmarks.map(({ name }) => name),
    selection.names,
  );
  return benchmarks
    .filter(({ name }) => chosen.includes(name))
    .flatMap((benchmark) =>
      (selection.sizes ?? benchmark.sizes).map((size) => ({
        benchmark,
        size,
        entrants: entrantsOf(benchmark, size, selection),
        rounds: selection.rounds ?? roundsOf(benchmark, size),
      })),
    )
    .filter(({ entrants }) => entrants.length > 0);
}
