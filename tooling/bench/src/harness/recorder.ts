import type { Checksum, Probe } from '../benchmark.js';

export type Unit = 'ns' | 'bytes';

/** What one round found. */
export interface Reading {
  phases: Record<string, { unit: Unit; value: number }>;
  checksums: Record<string, Checksum>;
}

/** Array buffers and unused code go only after several collections, so this waits for a rest. */
function bytesInUse(): number {
  let [before, now] = [Infinity, Infinity];
  for (let count = 0; count < 12 && !(Math.abs(before - now) < 512); count++) {
    globalThis.gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    [before, now] = [now, heapUsed + arrayBuffers];
  }
  return now;
}

/** Adds up the passes of one round. */
export class Recorder implements Probe {
  private readonly totals = new Map<string, { unit: Unit; amount: number; count: number }>();
  private readonly checksums: Record<string, Checksum> = {};
  /** The memory phases. Weighing forces collections, so it waits until all timing is done. */
  private readonly unweighed = new Map<string, { entries: number; build: () => object }>();

  time(phase: string, operations: number, work: () => Checksum): void {
    const start = performance.now();
    const answer = work();
    this.add(phase, 'ns', (performance.now() - start) * 1e6, operations);
    this.check(phase, answer);
  }

  memory(phase: string, entries: number, build: () => object): void {
    this.unweighed.set(phase, { entries, build });
  }

  check(name: string, answer: Checksum): void {
    if (typeof answer !== 'string' && !Number.isFinite(answer)) {
      throw new Error(`"${name}" must answer with a finite number or a string, not ${answer}`);
    }
    const earlier = (this.checksums[name] ??= answer);
    if (earlier !== answer) throw new Error(`"${name}" answered ${earlier}, and then ${answer}`);
  }

  add(phase: string, unit: Unit, amount: number, count: number): void {
    const total = this.totals.get(phase) ?? { amount: 0, count: 0 };
    this.totals.set(phase, { unit, amount: total.amount + amount, count: total.count + count });
  }

  /** Weighs what dropping one of two containers frees. The other keeps their compiled code alive. */
  weigh(): void {
    for (const [phase, { entries, build }] of this.unweighed) {
      const held = Array.from({ length: 2 }, build);
      const before = bytesInUse();
      held.length = 1;
      this.add(phase, 'bytes', Math.max(before - bytesInUse(), 0), entries * held.length);
    }
  }

  reading(): Reading {
    if (Object.keys(this.checksums).length === 0) throw new Error('The round checked no answer');
    const phases: Reading['phases'] = {};
    for (const [phase, { unit, amount, count }] of this.totals) {
      phases[phase] = { unit, value: amount / count };
    }
    return { phases, checksums: this.checksums };
  }
}
