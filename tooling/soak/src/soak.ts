import { seeded } from './random.js';
import type { Workload } from './workload.js';

const ROUNDS = 10;
/** By then the structure has its steady size, and V8 has compiled what it will. */
const WARM_ROUNDS = 2;
/** The noise of V8's heap. Over eight million operations it is 0.07 bytes for each. */
export const TOLERATED_BYTES = 512 * 1024;

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error('The soak weighs the heap. Run node with --expose-gc.');
  // The second collection waits for the array buffers that the first one freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Runs a workload, and gives the most that memory rose after the warm-up, in bytes.
 * Throws at the first wrong answer, or if memory is not flat.
 */
export function soak(workload: Workload, count: number, seed: number): number {
  const random = seeded(seed);
  const { operations, audit } = workload(random);
  const lots = operations.flatMap(([weight, run]) => Array<() => void>(weight).fill(run));
  const readings: number[] = [];
  let done = 0;
  try {
    for (let round = 1; round <= ROUNDS; round++) {
      for (const end = (count * round) / ROUNDS; done < end; done++) lots[random(lots.length)]();
      audit();
      if (round >= WARM_ROUNDS) readings.push(bytesInUse());
    }
  } catch (cause) {
    throw new Error(`Operation ${done} of seed ${seed} went wrong.`, { cause });
  }
  const growth = Math.max(...readings) - readings[0];
  if (growth > TOLERATED_BYTES) {
    throw new Error(`Memory rose at steady size. Bytes in use: ${readings.join(', ')}.`);
  }
  return growth;
}
