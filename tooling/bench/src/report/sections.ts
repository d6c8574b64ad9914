import { groups, median, min, sort } from 'd3-array';
import { markdownTable } from 'markdown-table';
import type { Benchmark, Mode } from '../benchmark.js';
import type { Results, Row } from '../harness/results.js';
import { standingOf, type Standing } from '../harness/standings.js';
import { formatRatio } from '../harness/tables.js';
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

/** A ratio below this is a real loss. Smaller differences come and go between runs. */
const REAL_LOSS = 0.9;
/** The README shows the programs at these places in the ranking, from the best to the worst. */
const TYPICAL_PLACES = [0.1, 0.3, 0.5, 0.7, 0.9];

const isRealLoss = ({ ratio }: Outcome): boolean => ratio < REAL_LOSS;
const medianOf = (some: Outcome[]): string =>
  `${formatRatio(median(some, ({ ratio }) => ratio)!)}×`;

/** Each program's outcomes, alone and then mixed. The program whose worse mode is best comes first. */
const ranked = (outcomes: Outcome[]): Outcome[][] =>
  sort(
    groups(outcomes, ({ program }) => program).map(([, own]) => own),
    (own) => -min(own, ({ ratio }) => ratio)!,
  );

function ratioCell(outcome: Outcome): string {
  const text = `${formatRatio(outcome.ratio)}×`;
  return isRealLoss(outcome) ? `**${text}**` : text;
}

/** All the words go in one column, so that the table fits a narrow screen. */
function programTable(programs: Outcome[][]): string {
  const lines = programs.map((own) => {
    const [{ program, contender }] = own;
    const peers = new Set(own.map(({ peer }) => peer.replace(/, \d+ wide$/, '')));
    const about = [program.title, `\`${contender}\`; ${[...peers].join(' / ')}`];
    if (program.instead && own.some(isRealLoss)) about.push(`_${program.instead}_`);
    return [about.join('<br>'), ...own.map(ratioCell)];
  });
  return markdownTable([['Program, class and best peer', 'Alone', 'Mixed'], ...lines]);
}

function readmeSection(main: Outcome[]): string {
  const programs = ranked(main);
  const [alone, mixed] = groups(main, ({ mode }) => mode).map(([, some]) => medianOf(some));
  const losses = programs.filter((own) => own.some(({ ratio }) => ratio < 1)).length;
  const realLosses = programs.filter((own) => own.some(isRealLoss)).length;
  const typical = TYPICAL_PLACES.map((place) => programs[Math.floor(place * programs.length)]);
  return (
    `Over ${programs.length} programs on ${MAIN_RUNTIME}, the median is ${alone} alone and ${mixed} mixed. ` +
    `A peer wins ${losses} of them in at least one mode, ${realLosses} with a ratio below ${REAL_LOSS}×. ` +
    `These are evenly spaced through the ranking:\n\n${programTable([...new Set(typical)])}`
  );
}

export function sectionsOf(
  outcomes: Outcome[],
  environments: Results['environments'],
): Record<string, string> {
  const counted = outcomes.filter(({ program }) => !program.isAgainstOurs);
  const onMain = (some: Outcome[]) => some.filter(({ runtime }) => runtime === MAIN_RUNTIME);
  const settingOf = ({ runtime, mode }: Outcome): string =>
    `${runtime.split(' ')[0]} ${environments[runtime].version}, ${mode}`;
  const overview = groups(counted, settingOf).map(([setting, some]) => [
    setting,
    medianOf(some),
    `${some.filter(isRealLoss).length} of ${some.length}`,
  ]);
  const { date, machine, libraries } = environments[MAIN_RUNTIME];
  const peerNames = outcomes.flatMap(({ program }) => Object.keys(program.peers));
  const peers = Object.entries(libraries)
    .filter(([name]) => peerNames.some((peer) => peer.split(/[, ]/)[0] === name))
    .map((library) => library.join('@'));
  return {
    overview: markdownTable([['Runtime and mode', 'Median', `Below ${REAL_LOSS}×`], ...overview]),
    programs: programTable(ranked(onMain(outcomes))),
    machine: `Measured on ${date}, on ${machine}, against ${peers.join(', ')}.`,
    speed: readmeSection(onMain(counted)),
  };
}

/** Replaces what stands between `<!-- figures: name -->` and `<!-- end of figures -->`. */
export const fillSections = (page: string, sections: Record<string, string>): string =>
  page.replace(
    /(<!-- figures: (\w+) -->).*?(<!-- end of figures -->)/gs,
    (_, start, name, end) => `${start}\n\n${sections[name]}\n\n${end}`,
  );
