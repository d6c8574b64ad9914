import { groups, median, min, sort } from 'd3-array';
import { markdownTable } from 'markdown-table';
import type { Benchmark, Mode } from '../benchmark.js';
import type { Results, Row } from '../harness/results.js';
import { standingOf, type Standing } from '../harness/standings.js';
import { formatRatio, formatStanding } from '../harness/tables.js';
import type { Program } from '../programs/program.js';

export const MAIN_RUNTIME = 'Node 24';

/** How one program did on one runtime in one mode. */
export type Outcome = Standing & { program: Program; runtime: string; mode: Mode };

/** Throws unless every program has figures for the main runtime, so that no loss can go missing. */
export function outcomesOf(programs: Benchmark[], rows: Row[]): Outcome[] {
  const runtimes = new Set([
    MAIN_RUNTIME,
    ...rows
      .map(({ runtime }) => runtime)
      .sort()
      .reverse(),
  ]);
  const missing = new Set<string>();
  const outcomes = [...runtimes].flatMap((runtime) =>
    (['alone', 'mixed'] as const).flatMap((mode) =>
      programs.flatMap((benchmark) => {
        const { name, sizes, ours, peers, program } = benchmark;
        const table = rows
          .filter((row) => row.benchmark === name && row.size === sizes[0])
          .filter((row) => row.runtime === runtime && row.mode === mode);
        const isWhole = Object.keys({ ...ours, ...peers }).every((contender) =>
          table.some((row) => row.contender === contender),
        );
        if (!isWhole && runtime === MAIN_RUNTIME) missing.add(name);
        return isWhole
          ? { ...standingOf(benchmark, 'run', table)!, program: program!, runtime, mode }
          : [];
      }),
    ),
  );
  if (missing.size === 0) return outcomes;
  throw new Error(
    `Some figures are missing. Run: npm run bench -- --save ${[...missing].join(' ')}`,
  );
}

const peerOf = ({ peer }: Outcome): string => peer.replace(/, \d+ wide$/, '');
const settingOf = ({ runtime, mode }: Outcome): string => `${runtime}, ${mode}`;
const medianOf = (some: Outcome[]): string =>
  `${formatRatio(median(some, ({ ratio }) => ratio)!)}×`;
const isLoss = ({ ratio }: Outcome): boolean => ratio < 1;

/** Each program's outcomes, with the program whose worst is lowest first. */
const worstFirst = (outcomes: Outcome[]): Outcome[][] =>
  sort(
    groups(outcomes, ({ program }) => program).map(([, own]) => own),
    (own) => min(own, ({ ratio }) => ratio),
  );

function lossTable(outcomes: Outcome[]): string {
  const lines = worstFirst(outcomes)
    .filter((own) => own.some(isLoss))
    .map((own) => {
      const losses = sort(own.filter(isLoss), ({ ratio }) => ratio);
      const { program, contender } = losses[0];
      const where = losses.map((loss) => `${settingOf(loss)}: ${formatStanding(loss)}`);
      const advice = program.instead ?? 'Use that peer.';
      return [
        `${program.title}: \`${contender}\` against ${peerOf(losses[0])}`,
        where.join('<br>'),
        advice,
      ];
    });
  if (lines.length === 0) return 'No program lost in this run.';
  return markdownTable([['Program', 'Where it loses', 'If this is your hot path'], ...lines]);
}

function readmeTable(main: Outcome[]): string {
  const ranked = worstFirst(main).reverse();
  const losers = ranked.filter((own) => own.some(isLoss)).length;
  const lines = ranked
    .filter((_, place) => place < 5 || place >= ranked.length - 5)
    .map(([alone, mixed]) => [
      alone.program.title,
      `\`${alone.contender}\``,
      peerOf(alone),
      ...[alone, mixed].map(({ ratio }) => `${formatRatio(ratio)}×`),
    ]);
  const [alone, mixed] = groups(main, ({ mode }) => mode).map(([, some]) => medianOf(some));
  return (
    `Over ${ranked.length} programs on ${MAIN_RUNTIME}, the median is ${alone} alone and ${mixed} mixed. ` +
    `A peer wins ${losers} of them in at least one mode. These are the five best and the five worst:\n\n` +
    markdownTable([['Program', 'Class', 'Best peer', 'Alone', 'Mixed'], ...lines])
  );
}

export function sectionsOf(
  outcomes: Outcome[],
  environments: Results['environments'],
): Record<string, string> {
  const overview = groups(outcomes, settingOf).map(([setting, some]) => [
    setting,
    medianOf(some),
    `${some.filter(isLoss).length} of ${some.length}`,
    `${environments[some[0].runtime].version}, on ${environments[some[0].runtime].date}`,
  ]);
  const { machine, libraries } = environments[MAIN_RUNTIME];
  const peers = Object.entries(libraries)
    .filter(([name]) =>
      outcomes.some(({ program }) => Object.keys(program.peers).join().includes(name)),
    )
    .map((library) => library.join(' '));
  return {
    overview: markdownTable([['Runtime and mode', 'Median', 'Losses', 'Version'], ...overview]),
    losses: lossTable(outcomes),
    machine: `The machine was ${machine}. The peers were ${peers.join(', ')}.`,
    speed: readmeTable(outcomes.filter(({ runtime }) => runtime === MAIN_RUNTIME)),
  };
}

/** Replaces what stands between `<!-- figures: name -->` and `<!-- end of figures -->`. */
export const fillSections = (page: string, sections: Record<string, string>): string =>
  page.replace(
    /(<!-- figures: (\w+) -->).*?(<!-- end of figures -->)/gs,
    (_, start, name, end) => `${start}\n\n${sections[name]}\n\n${end}`,
  );
