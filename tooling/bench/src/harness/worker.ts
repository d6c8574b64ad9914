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
/** The first round warms the compiler up for this long, and is thrown away... */
const WARM_UP_MILLISECONDS = 120;
/** ...unless a single pass takes so long that compiling is no part of it worth the wait. */
const LONG_PASS_MILLISECONDS = 700;

type Pass = (probe: Probe) => void | Promise<void>;

async function prepare(job: Job): Promise<Pass> {
  const suite = (await import(job.suiteUrl)).default as Benchmark[];
  const benchmark = suite.find(({ name }) => name === job.benchmark)!;
  const contender = benchmark.contenders.find(({ name }) => name === job.contender)!;
  const data = benchmark.data(job.size);
  if ('round' in contender) return (probe) => contender.round(data, probe);
  if (job.mode === 'mixed') await contender.mix!();
  const subject = await contender.load();
  return (probe) => benchmark.round(subject, data, probe);
}

/**
 * Containers from the warm-up, kept for good. A collection that finds no instance of a hidden
 * class drops the code compiled for it, and each round would then time the compiler again.
 */
const retained = new Map<string, unknown>();

async function runRound(pass: Pass, milliseconds: number, recorder = new Recorder()) {
  const start = performance.now();
  let passes = 0;
  let elapsed: number;
  do {
    await pass(recorder);
    passes++;
    elapsed = performance.now() - start - recorder.overheadMilliseconds;
  } while (elapsed < milliseconds);
  const passMilliseconds = elapsed / passes;
  if (passMilliseconds > LONG_PASS_MILLISECONDS) retained.clear();
  // Collecting now keeps this process quiet while the others take their turns.
  if (passMilliseconds > ROUND_MILLISECONDS) globalThis.gc!();
  return { reading: recorder.reading(), passMilliseconds };
}

let pass: Pass | undefined;

async function answer(job: Job): Promise<Reading> {
  if (pass === undefined) {
    pass = await prepare(job);
    globalThis.gc!();
    const warmUp = await runRound(pass, WARM_UP_MILLISECONDS, new Recorder(retained));
    if (warmUp.passMilliseconds > LONG_PASS_MILLISECONDS) return warmUp.reading;
  }
  return (await runRound(pass, ROUND_MILLISECONDS)).reading;
}

process.on('message', async (job: Job) => {
  const reply: Reply = await answer(job).catch((error) => ({ failure: String(error) }));
  process.send!(reply);
});
