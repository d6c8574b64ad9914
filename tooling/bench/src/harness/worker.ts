// The process of one contender. It runs one round for each message from its parent.
import type { Benchmark, Mode, Probe } from '../benchmark.js';
import { Recorder, type Reading } from './recorder.js';

export interface Job {
  suiteUrl: string;
  benchmark: string;
  contender: string;
  size: number;
  mode: Mode;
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
 * Containers from the warm-up, kept for good. A collection that finds no instance of a hidden
 * class drops the code compiled for it, and each round would then time the compiler again.
 */
const retained = new Map<string, unknown>();
let pass: Pass | undefined;
let isLong = false;

async function prepare(job: Job): Promise<Pass> {
  const suite = (await import(job.suiteUrl)).default as Benchmark[];
  const benchmark = suite.find(({ name }) => name === job.benchmark)!;
  const contender = benchmark.contenders.find(({ name }) => name === job.contender)!;
  const data = benchmark.data(job.size);
  if ('round' in contender) return (probe) => contender.round(data, probe);
  if (job.mode === 'mixed') await contender.mix!();
  const subject = await contender.load(data);
  return (probe) => benchmark.round(subject, data, probe);
}

async function runRound(pass: Pass, recorder: Recorder) {
  const start = performance.now();
  let passes = 0;
  let elapsed: number;
  do {
    await pass(recorder);
    passes++;
    elapsed = performance.now() - start - recorder.overheadMilliseconds;
  } while (elapsed < ROUND_MILLISECONDS);
  return { reading: recorder.reading(), elapsed, passes };
}

/** Returns a reading if the first pass turns out to be a long one. */
async function warmUp(pass: Pass): Promise<Reading | undefined> {
  const best: Record<string, number> = {};
  for (let spent = 0; spent < WARM_UP_MILLISECONDS.most;) {
    const isFirst = spent === 0;
    const recorder = new Recorder({ retained, skipMemory: !isFirst });
    const { reading, elapsed, passes } = await runRound(pass, recorder);
    if (isFirst && elapsed / passes > LONG_PASS_MILLISECONDS) return reading;
    spent += elapsed;
    let isGaining = false;
    for (const [phase, { unit, value }] of Object.entries(reading.phases)) {
      const earlier = best[phase] ?? Infinity;
      isGaining ||= unit === 'ns' && value * WARM_GAIN < earlier;
      best[phase] = Math.min(earlier, value);
    }
    if (!isGaining && spent >= WARM_UP_MILLISECONDS.least) break;
  }
  return undefined;
}

async function answer(job: Job): Promise<Reading> {
  if (pass === undefined) {
    pass = await prepare(job);
    globalThis.gc!();
    const reading = await warmUp(pass);
    isLong = reading !== undefined;
    if (reading) {
      retained.clear();
      globalThis.gc!();
      return reading;
    }
  }
  // A large container weighs the same every time, and collections are slow beside it.
  const { reading, passes } = await runRound(pass, new Recorder({ skipMemory: isLong }));
  // Collecting now keeps this process quiet while the others take their turns.
  if (passes === 1) globalThis.gc!();
  return reading;
}

process.on('message', async (job: Job) => {
  const reply: Reply = await answer(job).catch((error) => ({ failure: String(error) }));
  process.send!(reply);
});
