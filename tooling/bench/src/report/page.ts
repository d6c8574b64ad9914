import type { Benchmark } from '../benchmark.js';
import { formatCount, formatRatio } from '../harness/format.js';
import type { Results, Row } from '../harness/results.js';
import { raceTable } from '../harness/tables.js';
import { Figures, isHeadline, judge } from '../harness/targets.js';
import { compareConclusions } from './conclusions.js';
import { linkTo, markdownTable } from './markdown.js';
import { originalConclusions } from './original.js';
import { plotBenchmark } from './plot.js';

export interface Page {
  markdown: string;
  /** SVG text by file name. */
  plots: Map<string, string>;
}

export const PLOT_FOLDER = 'plots';

/** A gap smaller than this is within the noise between two runs. */
const LOSS_BELOW = 0.95;

const METHOD = `Each contender runs in its own process, on the same seeded data, and their answers must agree.
Processes take turns round by round. A table has 3 or 5 rounds, and one above size 1,000,000. With a ratio to reach it has 9 to 25, or 31 up to size 10,000.
A figure is the median time of one operation, or the bytes of heap and
array buffers for one entry; ± is half the range of the rounds. A ratio above 1× means faster, or smaller, than the best peer.
In the *mixed* mode, the process has first used the same classes with other key types and policies, as real programs do.
The C++ rows are GNU pb_ds at \`-O2\`: a yardstick, not a peer. [The benchmark's README](../tooling/bench/README.md) has the details.`;

const COMMANDS = `\`\`\`sh
npm run bench -- --save
npm run bench -- --save --headline --node 24 --rounds 3
npm run report --prefix tooling/bench
\`\`\``;

function targetSection(benchmarks: Benchmark[], rows: Row[], headlineOnly = false): string[] {
  const verdicts = benchmarks.flatMap((benchmark) => {
    const figures = new Figures(benchmark, rows);
    return (benchmark.targets ?? [])
      .filter((target) => !headlineOnly || isHeadline(target))
      .map((target) => ({ benchmark, target, ...judge(figures, target) }));
  });
  const count = (state?: boolean) => verdicts.filter(({ reached }) => reached === state).length;
  const open = count(undefined) > 0 ? ` Not measured: ${count(undefined)}.` : '';
  return [
    `Reached: ${count(true)} of ${verdicts.length}. Short: ${count(false)}.${open}`,
    markdownTable([
      ['Benchmark', 'Row', 'Size', 'Target', 'Measured', 'Reached'],
      ...verdicts.map(({ benchmark, target, goal, measured, reached }) => [
        linkTo(benchmark.name),
        `${target.contender}: ${target.phase}${target.mode === 'mixed' ? ', mixed' : ''}`,
        formatCount(target.size),
        goal,
        measured,
        reached === undefined ? '' : reached ? 'yes' : '**no**',
      ]),
    ]),
  ];
}

/** Every phase in which the best peer beats the best of our contenders, worst first. */
export function lossesOf(benchmarks: Benchmark[], rows: Row[]) {
  const losses = benchmarks.flatMap((benchmark) => {
    const figures = new Figures(benchmark, rows);
    const ours = benchmark.contenders.filter(({ role }) => role === 'ours').map(({ name }) => name);
    return rows
      .filter((row) => row.benchmark === benchmark.name)
      .flatMap((row) => Object.keys(row.phases).map((phase) => ({ ...row, phase })))
      .filter((name) => figures.best(name, ours)?.contender === name.contender)
      .map((name) => ({ ...name, ratio: figures.ratio(name) ?? 1, peer: figures.best(name) }));
  });
  return losses.filter(({ ratio }) => ratio < LOSS_BELOW).sort((a, b) => a.ratio - b.ratio);
}

function lossSection(benchmarks: Benchmark[], rows: Row[]): string[] {
  const losses = lossesOf(benchmarks, rows);
  const rule = `a peer beats the best of our structures by more than ${Math.round(100 - LOSS_BELOW * 100)}%`;
  if (losses.length === 0) return [`There is no row in which ${rule}.`];
  return [
    `These are all the rows in which ${rule}, with or without a target.`,
    markdownTable([
      ['Benchmark', 'Phase', 'Size', 'Our best', 'Peer', 'Ratio'],
      ...losses.map(({ benchmark, phase, mode, size, contender, peer, ratio }) => [
        linkTo(benchmark),
        phase + (mode === 'mixed' ? ', mixed' : ''),
        formatCount(size),
        contender,
        peer!.contender,
        formatRatio(ratio),
      ]),
    ]),
  ];
}

function benchmarkSection(benchmark: Benchmark, rows: Row[], plots: Page['plots']): string[] {
  const parts = [`### ${benchmark.name}`, benchmark.description];
  const plot = plotBenchmark(benchmark, rows);
  if (plot !== undefined) {
    const file = `${benchmark.name.replace(/\W+/g, '-')}.svg`;
    plots.set(file, plot);
    parts.push(`![Time per operation over size in ${benchmark.name}](${PLOT_FOLDER}/${file})`);
  }
  const tables = benchmark.sizes
    .map((size) => raceTable(benchmark, size, rows))
    .filter((table) => table.length > 0);
  return [...parts, ...(tables.length > 0 ? tables.map(markdownTable) : ['Not measured.'])];
}

function environmentSection({ environments }: Results): string[] {
  const all = Object.values(environments);
  const libraries = Object.entries(all[0].versions)
    .filter(([name]) => name !== 'Node' && name !== 'V8')
    .map(([name, version]) => `${name} ${version}`);
  return [
    markdownTable([
      ['Node', 'V8', 'Machine', 'Date'],
      ...all.map(({ versions, machine, date }) => [versions.Node, versions.V8, machine, date]),
    ]),
    `${libraries.join(', ')}.`,
  ];
}

/** The oldest version of Node in the results is the main one; the others show the headline rows. */
export function renderPage(benchmarks: Benchmark[], results: Results): Page {
  const [main, ...others] = Object.keys(results.environments).map(Number);
  // Rows that the suites have since dropped are left out.
  const current = results.rows.filter((row) =>
    benchmarks.some(
      ({ name, sizes, contenders }) =>
        name === row.benchmark &&
        sizes.includes(row.size) &&
        contenders.some(
          (entry) => entry.name === row.contender && entry.when?.(row.size, row.mode) !== false,
        ),
    ),
  );
  const rowsOn = (node: number): Row[] => current.filter((row) => row.node === node);
  const rows = rowsOn(main);
  const plots: Page['plots'] = new Map();
  const parts = [
    '# Performance',
    `Measured on Node ${main}, on ${results.environments[main].machine}. This page is generated from ` +
      '[results.jsonl](../tooling/bench/results.jsonl) by the last of these commands:',
    COMMANDS,
    METHOD,
    '## Targets',
    ...targetSection(benchmarks, rows),
    '## Where a peer wins',
    ...lossSection(benchmarks, rows),
    ...others.flatMap((node) => [
      `## On Node ${node}`,
      'The targets that compare with another library.',
      ...targetSection(benchmarks, rowsOn(node), true),
    ]),
    '## Where the ranking differs from the original',
    ...compareConclusions(originalConclusions, benchmarks, rows),
    '## All results',
    'In the plots, lower is faster; our structures are solid lines, peers dashed, and yardsticks dotted.',
    ...benchmarks.flatMap((benchmark) => benchmarkSection(benchmark, rows, plots)),
    '## Machine and versions',
    ...environmentSection(results),
  ];
  return { markdown: `${parts.join('\n\n')}\n`, plots };
}
