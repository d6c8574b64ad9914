import type { Checksum, Probe } from '../benchmark.js';

export type Unit = 'ns' | 'bytes';

/** What one round found. */
export interface Reading {
  phases: Record<string, { unit: Unit; value: number }>;
  checksums: Record<string, Checksum>;
}

interface RecorderOptions {
  /** Receives each phase's latest work, and with it the container that the work uses. */
  retained?: Map<string, unknown>;
  /** Whether to measure the memory phases, once each. */
  weigh?: boolean;
}

const REPEAT_NANOSECONDS = 30e6;

function bytesInUse(): number {
  // Array buffers that one collection finds dead are only sure to be released by the next.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Adds up the passes of one round. */
export class Recorder implements Probe {
  private readonly totals = new Map<string, { unit: Unit; amount: number; count: number }>();
  private readonly checksums: Record<string, Checksum> = {};
  /** Time spent on collections for memory rows, which does not count as the round's work. */
  overheadMilliseconds = 0;

  constructor(private readonly options: RecorderOptions = {}) {}

  time(phase: string, operations: number, work: () => Checksum): void {
    const start = performance.now();
    const answer = work();
    this.record(phase, operations, (performance.now() - start) * 1e6, answer);
    this.options.retained?.set(phase, work);
  }

  async repeat(phase: string, operations: number, work: () => Checksum): Promise<void> {
    const { measure } = await import('mitata');
    let answer = work();
    this.check(phase, answer);
    const options = { min_cpu_time: REPEAT_NANOSECONDS, min_samples: 3, batch_samples: 32 };
    const { p50 } = await measure(() => void (answer = work()), { ...options, gc: false });
    this.record(phase, operations, p50, answer);
    this.options.retained?.set(phase, work);
  }

  memory<Built>(phase: string, entries: number, build: () => Built): Built {
    if (!this.options.weigh || this.totals.has(phase)) return build();
    const before = this.weigh();
    const built = build();
    this.add(phase, 'bytes', this.weigh() - before, entries);
    return built;
  }

  check(name: string, answer: Checksum): void {
    if (typeof answer !== 'string' && !Number.isFinite(answer)) {
      throw new Error(`"${name}" must answer with a finite number or a string, not ${answer}`);
    }
    const earlier = (this.checksums[name] ??= answer);
    if (earlier !== answer) throw new Error(`"${name}" answered ${earlier}, and then ${answer}`);
  }

  record(phase: string, operations: number, nanoseconds: number, answer: Checksum): void {
    this.check(phase, answer);
    this.add(phase, 'ns', nanoseconds, operations);
  }

  reading(): Reading {
    if (Object.keys(this.checksums).length === 0) throw new Error('The round checked no answer');
    const phases: Reading['phases'] = {};
    for (const [phase, { unit, amount, count }] of this.totals) {
      phases[phase] = { unit, value: amount / count };
    }
    return { phases, checksums: this.checksums };
  }

  private weigh(): number {
    const start = performance.now();
    const bytes = bytesInUse();
    this.overheadMilliseconds += performance.now() - start;
    return bytes;
  }

  private add(phase: string, unit: Unit, amount: number, count: number): void {
    const total = this.totals.get(phase) ?? { unit, amount: 0, count: 0 };
    total.amount += amount;
    total.count += count;
    this.totals.set(phase, total);
  }
}
