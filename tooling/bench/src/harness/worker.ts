// The process of one contender. It runs one round for each message from its parent.
import type { Benchmark, Mode, Probe } from '../benchmark.js';
import { Recorder, type Reading } from './recorder.js';
import { median } from './statistics.js';

export interface Job {
  suiteUrl: string;
  benchmark: string;
  contender: string;
  size: number;
  mode: Mode;
  rounds: number;
}

export type Reply = Reading | { failure: string };

/** A round repeats the workload until it has run this long. */
const ROUND_MILLISECONDS = 40;
/** Rounds are thrown away until no phase gains this much on its best time so far... */
const WARM_GAIN = 1.15;
/** ...within these limits. */
const WARM_UP_MILLISECONDS = { least: 150, most: 700 };
/** A pass this long needs no warm-up: compiling is no visible part of it. */
const LONG_PASS_MILLISECONDS = 700;

type Pass = (probe: Probe) => void | Promise<void>;

/**
 * Containers from the first round and the warm-up, kept for good. A collection that finds no
 * instance of a hidden class drops the code compiled for it, and each round would then time the
 * compiler again.
 */
const retained = new Map<string, unknown>();

let input: unknown;

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** `elapsed` leaves out waiting for a core, so that a busy machine does not shorten the warm-up. */
async function runRound(pass: Pass, recorder: Recorder) {
  const [start, processorStart] = [performance.now(), processorMilliseconds()];
  let passes = 0;
  let elapsed: number;
  do {
    await pass(recorder);
    passes++;
    elapsed = Math.min(
      performance.now() - start - recorder.overheadMilliseconds,
      processorMilliseconds() - processorStart,
    );
  } while (elapsed < ROUND_MILLISECONDS);
  return { reading: recorder.reading(), elapsed, passes };
}

async function warmUp(pass: Pass, spent: number): Promise<void> {
  const best: Record<string, number> = {};
  let isGaining = true;
  while (spent < (isGaining ? WARM_UP_MILLISECONDS.most : WARM_UP_MILLISECONDS.least)) {
    const { reading, elapsed } = await runRound(pass, new Recorder({ retained }));
    spent += elapsed;
    isGaining = false;
    for (const [phase, { value }] of Object.entries(reading.phases)) {
      const earlier = best[phase] ?? Infinity;
      isGaining ||= value * WARM_GAIN < earlier;
      best[phase] = Math.min(earlier, value);
    }
  }
}

/** Weighing forces collections, which discard compiled code, so it has passes of its own. */
async function weigh(pass: Pass, phases: string[], passes: number): Promise<Reading['phases']> {
  const readings: Reading[] = [];
  while (phases.length > 0 && readings.length < passes) {
    const recorder = new Recorder({ weigh: true });
    await pass(recorder);
    readings.push(recorder.reading());
  }
  return Object.fromEntries(
    phases.map((phase) => {
      const value = median(readings.map((reading) => reading.phases[phase].value));
      return [phase, { unit: 'bytes', value }];
    }),
  );
}

/** Yields a reading for each round. */
async function* rounds(job: Job): AsyncGenerator<Reading> {
  const suite = (await import(job.suiteUrl)).default as Benchmark[];
  const benchmark = suite.find(({ name }) => name === job.benchmark)!;
  const contender = benchmark.contenders.find(({ name }) => name === job.contender)!;
  const data = (input ??= benchmark.data(job.size));
  if ('round' in contender) {
    // A native program needs no warm-up, and repeats short workloads by itself.
    for (;;) {
      const recorder = new Recorder();
      contender.round(data, recorder);
      yield recorder.reading();
    }
  }

  if (job.mode === 'mixed') await contender.mix!();
  const subject = await contender.load(data);
  const pass: Pass = (probe) => benchmark.round(subject, data, probe);
  if (!benchmark.program) globalThis.gc!();
  const first = await runRound(pass, new Recorder({ weigh: true, retained }));

  if (first.elapsed / first.passes > LONG_PASS_MILLISECONDS) {
    for (let { reading } = first, round = 1; ; round++) {
      // Collecting now keeps this process quiet while the others take their turns.
      if (round < job.rounds && !benchmark.program) globalThis.gc!();
      yield reading;
      ({ reading } = await runRound(pass, new Recorder()));
    }
  }

  await warmUp(pass, first.elapsed);
  for (let round = 1; round < job.rounds; round++) {
    yield (await runRound(pass, new Recorder())).reading;
  }
  const { reading, passes } = await runRound(pass, new Recorder());
  const { phases } = first.reading;
  const weighed = Object.keys(phases).filter((phase) => phases[phase].unit === 'bytes');
  Object.assign(reading.phases, await weigh(pass, weighed, passes > 1 ? 3 : 1));
  yield reading;
}

/** The contenders of the race in hand. Only the mixed mode of the programs has several. */
const running = new Map<string, AsyncGenerator<Reading>>();
let race: string | undefined;

process.on('message', (job: Job) => {
  const reply = (message: Reply): unknown => process.send!(message);
  if (race !== `${job.benchmark} ${job.size}`) {
    race = `${job.benchmark} ${job.size}`;
    running.clear();
    retained.clear();
    input = undefined;
  }
  if (!running.has(job.contender)) running.set(job.contender, rounds(job));
  running
    .get(job.contender)!
    .next()
    .then(
      ({ value }) => reply(value),
      (error) => reply({ failure: String(error) }),
    );
});
