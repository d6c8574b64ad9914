import { resolve } from 'node:path';
import { markdownTable } from 'markdown-table';
import { compareBuilds, comparisonLines } from './harness/comparison.js';
import { describeEnvironment, findRuntime, type Environment } from './harness/environment.js';
import { compileWorker, MeasuringProcess } from './harness/measuring-process.js';
import { compileNative } from './harness/native.js';
import { parseOptions, usage, type Options } from './harness/options.js';
import { prepareOtherBuild } from './harness/other-build.js';
import { resultsFile } from './harness/paths.js';
import { planRaces, type Race } from './harness/plan.js';
import { runRace, type SharedProcesses } from './harness/race.js';
import { faultsOf, saveRows, type Row } from './harness/results.js';
import { raceTable, summaryTables } from './harness/tables.js';
import { loadBenchmarks } from './suites/index.js';

/** Leaves out the C++ rows, with a note, if this machine cannot run them. */
function runnable(race: Race): Race {
  const workloads = race.benchmark.native?.workloads ?? [];
  const entrants = race.entrants.filter(({ contender }) => !workloads.includes(contender));
  const obstacle = entrants.length < race.entrants.length && compileNative();
  if (obstacle) console.log(`The C++ rows are skipped: ${obstacle}`);
  return obstacle ? { ...race, entrants } : race;
}

/** Where the measuring processes run. */
interface Runtime {
  environment: Environment;
  start(workerFile: string): MeasuringProcess;
}

/** Returns the errors. */
async function measureAgainstPeers(races: Race[], runtime: Runtime, options: Options) {
  const { environment } = runtime;
  const workerFile = compileWorker();
  const start = () => runtime.start(workerFile);
  const file = resolve(process.env.INIT_CWD ?? '', options.results ?? resultsFile);
  console.log("Beside each figure is the best peer's over it, with the range of the rounds.");

  const shared: SharedProcesses = {};
  const measured: Row[] = [];
  const faults: string[] = [];
  for (const [index, race] of races.entries()) {
    const { benchmark } = race;
    console.log(`\n[${index + 1}/${races.length}] ${benchmark.name}: ${benchmark.description}`);
    const rows = await runRace(runnable(race), environment.runtime, start, shared);
    const found = faultsOf(rows);
    faults.push(...found);
    if (found.length > 0) console.log('There are no figures: see the errors at the end');
    else if (rows.length > 0) {
      console.log(markdownTable(raceTable(benchmark, rows)));
      measured.push(...rows);
      if (options.save) saveRows(file, rows, environment);
    }
  }
  await Promise.all(Object.values(shared).map((child) => child.stop()));
  const benchmarks = [...new Set(races.map(({ benchmark }) => benchmark))];
  for (const table of summaryTables(benchmarks, measured)) console.log(`\n${markdownTable(table)}`);
  return faults;
}

/** Returns the errors, which are those of today's build alone. */
async function measureAgainstCommit(races: Race[], runtime: Runtime, options: Options) {
  const { hash, workerFile: otherWorker } = prepareOtherBuild(options.against!);
  const workerFile = compileWorker();
  const start = { today: () => runtime.start(workerFile), other: () => runtime.start(otherWorker) };
  console.log(`A ratio is the figure of ${hash} over today's, with the range of the rounds.\n`);

  const table = [['benchmark', 'ours', 'today', hash, 'ratio']];
  const faults: string[] = [];
  const { runtime: name } = runtime.environment;
  for (const race of races) {
    for (const entrant of race.entrants) {
      const comparison = await compareBuilds(race, entrant, name, options.pairs, start);
      const found = faultsOf([comparison.today]);
      faults.push(...found);
      const lines = found.length > 0 ? [] : comparisonLines(comparison, hash);
      for (const line of lines) console.log(`${line[0]}, ${line[1]}: ${line.at(-1)}`);
      table.push(...lines);
    }
  }
  console.log(`\n${markdownTable(table)}`);
  return faults;
}

async function main(): Promise<string[]> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(usage);
    return [];
  }
  const races = planRaces(await loadBenchmarks(), options.selection);
  if (races.length === 0) return ['Nothing matches; --list shows the benchmarks'];
  if (options.list) {
    for (const { benchmark, size, entrants } of races) {
      const names = new Set(entrants.map(({ contender }) => contender));
      console.log(`${benchmark.name}, size ${size}: ${[...names].join('; ')}`);
    }
    return [];
  }

  const binary = findRuntime(options.node);
  const environment = describeEnvironment(binary);
  const start = (workerFile: string) =>
    new MeasuringProcess(binary, options.flag ?? [], workerFile);
  console.log(`${environment.runtime} (${environment.version}) on ${environment.machine}`);
  const measure = options.against === undefined ? measureAgainstPeers : measureAgainstCommit;
  const faults = await measure(races, { environment, start }, options);
  console.log(`\nFinished in ${Math.round(performance.now() / 1000)} s`);
  return faults;
}

// An ordinary exit also removes the compiled suites.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
const errors = await main().catch((error: Error) => [error.message]);
for (const error of errors) console.error(`Error: ${error}`);
process.exitCode = errors.length > 0 ? 1 : 0;
