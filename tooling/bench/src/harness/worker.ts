// A measuring process. It runs one round of one contender for each message from its parent.
import type { Benchmark, Mode } from '../benchmark.js';
import { loadBenchmarks } from '../suites/index.js';
import { runNative } from './native.js';
import { Recorder, type Reading } from './recorder.js';

export interface Job {
  benchmark: string;
  size: number;
  contender: string;
  mode: Mode;
  isLastRound: boolean;
}

export type Reply = Reading | { failure: string };

/** A round repeats the workload until it has run this long. */
const ROUND_MILLISECONDS = 40;
/** Rounds are thrown away until none is this much faster than the best so far... */
const WARM_GAIN = 1.15;
/** ...within these limits. */
const WARM_UP_MILLISECONDS = { least: 190, most: 700 };

type Pass = (recorder: Recorder) => void;

function passOf(benchmark: Benchmark, contender: string, data: unknown): Pass {
  const subject = benchmark.ours[contender] ?? benchmark.peers?.[contender];
  if (!subject) return (recorder) => runNative(contender, benchmark.native!.input(data), recorder);
  const prepared = benchmark.prepare?.(subject, data) ?? subject;
  return (recorder) => benchmark.round(prepared, data, recorder);
}

/** Returns the milliseconds that one pass took. */
function runRound(pass: Pass, recorder: Recorder): number {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < ROUND_MILLISECONDS || passes === 0; passes++) pass(recorder);
  return (performance.now() - start) / passes;
}

function warmUp(pass: Pass): Pass {
  const start = performance.now();
  const { least, most } = WARM_UP_MILLISECONDS;
  for (
    let best = Infinity, isGaining = true;
    performance.now() - start < (isGaining ? most : least);
  ) {
    const time = runRound(pass, new Recorder());
    isGaining = time * WARM_GAIN < best;
    best = Math.min(best, time);
  }
  return pass;
}

/**
 * Does other work first, on small data. Before a program, that is every program of its side, so a
 * selection meets the same compiled code as a full run. Before single operations, it is every
 * benchmark that has the contender.
 */
async function mix({ program, ours }: Benchmark, contender: string): Promise<void> {
  const side = contender in ours ? 'ours' : 'peers';
  for (const other of await loadBenchmarks(program && ['programs'])) {
    const names = Object.keys(other[side] ?? {}).filter((name) => program || name === contender);
    if (names.length === 0) continue;
    const data = other.data(other.program ? other.sizes[0] / 10 : Math.min(other.sizes[0], 2000));
    try {
      for (const name of names) passOf(other, name, data)(new Recorder());
    } catch {
      // An older build cannot run every program. A failure is reported when its own turn comes.
    }
  }
}

/** The table in hand. Only a process that programs share goes on to another. */
let table: { name: string; data: unknown; passes: Record<string, Pass> } | undefined;

async function run(job: Job): Promise<Reading> {
  const suite = await loadBenchmarks([job.benchmark.split('/')[0]]);
  const benchmark = suite.find(({ name }) => name === job.benchmark)!;
  if (table === undefined && job.mode === 'mixed') await mix(benchmark, job.contender);
  const name = `${job.benchmark} ${job.size}`;
  if (table?.name !== name) table = { name, data: benchmark.data(job.size), passes: {} };
  const recorder = new Recorder();
  table.passes[job.contender] ??= warmUp(passOf(benchmark, job.contender, table.data));
  runRound(table.passes[job.contender], recorder);
  if (job.isLastRound) recorder.weigh();
  return recorder.reading();
}

process.on('message', async (job: Job) => {
  process.send!(await run(job).catch((error): Reply => ({ failure: String(error) })));
});
