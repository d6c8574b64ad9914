import { resolve } from 'node:path';
import { markdownTable } from 'markdown-table';
import { describeEnvironment, findRuntime } from './harness/environment.js';
import { compileWorker, MeasuringProcess } from './harness/measuring-process.js';
import { compileNative } from './harness/native.js';
import { parseOptions, usage } from './harness/options.js';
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

async function main(): Promise<string[]> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(usage);
    return [];
  }
  const benchmarks = await loadBenchmarks();
  const races = planRaces(benchmarks, options.selection);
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
  const workerFile = compileWorker();
  const start = () => new MeasuringProcess(binary, options.flag ?? [], workerFile);
  const file = resolve(process.env.INIT_CWD ?? '', options.results ?? resultsFile);
  console.log(`${environment.runtime} (${environment.version}) on ${environment.machine}`);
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
  for (const table of summaryTables(benchmarks, measured)) console.log(`\n${markdownTable(table)}`);
  console.log(`\nFinished in ${Math.round(performance.now() / 1000)} s`);
  return faults;
}

// An ordinary exit also removes the compiled suites.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
const errors = await main().catch((error: Error) => [error.message]);
for (const error of errors) console.error(`Error: ${error}`);
process.exitCode = errors.length > 0 ? 1 : 0;
