import { resolve } from 'node:path';
import { describeEnvironment, findNode } from './harness/environment.js';
import { formatCount } from './harness/format.js';
import { parseOptions, usage } from './harness/options.js';
import { resultsFile } from './harness/paths.js';
import { planRaces } from './harness/plan.js';
import { runRace, stopSharedProcesses, type Race } from './harness/race.js';
import { disagreements, saveRows, type Row } from './harness/results.js';
import { programTable } from './harness/standings.js';
import { loadSuites } from './harness/suites.js';
import { alignColumns, raceTable, targetTable } from './harness/tables.js';

const secondsSince = (start: number): string => ((performance.now() - start) / 1000).toFixed(1);

function showProgress(text: string): void {
  if (process.stdout.isTTY) process.stdout.write(`\r\x1b[K${text}`);
}

/** Leaves out, with a note, the native contenders that this machine cannot run. */
function runnable(race: Race): Race {
  const entrants = race.entrants.filter((entrant) => {
    const contender = race.benchmark.contenders.find(({ name }) => name === entrant.contender)!;
    const obstacle = 'prepare' in contender ? contender.prepare() : undefined;
    if (obstacle !== undefined) console.log(`  ${contender.name} is skipped: ${obstacle}`);
    return obstacle === undefined;
  });
  return { ...race, entrants };
}

function faultsOf({ benchmark, size }: Race, rows: Row[]): string[] {
  const failures = rows
    .filter((row) => row.failure !== undefined && !benchmark.mayFail)
    .map((row) => `${benchmark.name}, size ${size}: ${row.contender} failed: ${row.failure}`);
  return [...failures, ...disagreements(rows)];
}

async function main(): Promise<string[]> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(usage);
    return [];
  }
  const { benchmarks, workerFile, problems } = await loadSuites();
  const races = planRaces([...benchmarks.keys()], options.selection);
  if (races.length === 0) return [...problems, 'Nothing matches; --list shows the benchmarks'];
  if (options.list) {
    const lines = races.map(({ benchmark, size, entrants }) => [
      benchmark.name,
      formatCount(size),
      entrants.map(({ contender, mode }) => contender + (mode === 'mixed' ? '*' : '')).join(', '),
    ]);
    console.log(`${alignColumns(lines)}\n  * in the mixed mode`);
    return problems;
  }

  const node = findNode(options.node);
  const environment = describeEnvironment(node);
  const { Bun, Node } = environment.versions;
  const major = Bun ? ('bun' as const) : parseInt(Node);
  const file = resolve(process.env.INIT_CWD ?? '', options.results ?? resultsFile);
  console.log(`${Bun ? `Bun ${Bun}` : `Node ${Node}`} on ${environment.machine}`);
  console.log('Median for one operation ±half the range (times as good as the best peer)');

  const start = performance.now();
  const measured: Row[] = [];
  for (const [index, race] of races.entries()) {
    const { benchmark, size, rounds } = race;
    const raceStart = performance.now();
    console.log(`\n[${index + 1}/${races.length}] ${benchmark.name}`);
    const suiteUrl = benchmarks.get(benchmark)!;
    const setting = { node, major, flags: options.flag ?? [], workerFile, suiteUrl };
    const rows = await runRace(runnable(race), setting, (round, { contender, mode }) =>
      showProgress(`  round ${round} of ${rounds}: ${contender}, ${mode}`),
    );
    showProgress('');
    console.log(`${alignColumns(raceTable(benchmark, size, rows))}`);
    console.log(`  ${secondsSince(raceStart)} s`);

    const faults = faultsOf(race, rows);
    problems.push(...faults);
    if (faults.length > 0) console.log('  These figures do not count: see the errors at the end');
    else {
      measured.push(...rows);
      if (options.save) saveRows(file, rows, environment);
    }
    if (races[index + 1]?.benchmark !== benchmark) {
      const targets = targetTable(benchmark, measured);
      if (targets.length > 0) console.log(`\n${alignColumns(targets)}`);
    }
  }
  await stopSharedProcesses();
  const programs = programTable(
    [...benchmarks.keys()].filter(({ program }) => program),
    measured,
  );
  if (programs.length > 0) {
    console.log("\nThe best peer's time over ours (the range of the rounds)");
    console.log(alignColumns(programs));
  }
  console.log(`\nFinished in ${secondsSince(start)} s`);
  return problems;
}

// An ordinary exit also removes the compiled suites.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
const errors = await main().catch((error: Error) => [error.message]);
for (const error of errors) console.error(`Error: ${error}`);
process.exitCode = errors.length > 0 ? 1 : 0;
