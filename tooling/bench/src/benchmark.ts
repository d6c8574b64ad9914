import type { Program } from './programs/program.js';

/** `alone`, a contender has a fresh process. `mixed`, its process has done other work first. */
export type Mode = 'alone' | 'mixed';

/** What a phase computed. It must be the same for every contender and in every round. */
export type Checksum = number | string;

/** The instruments of one pass through a workload. Each named phase becomes a column. */
export interface Probe {
  /** Times one call of `work`, which does `operations` operations. */
  time(phase: string, operations: number, work: () => Checksum): void;
  /** Weighs what the result of `build` keeps alive, per entry. Timed passes skip it. */
  memory(phase: string, entries: number, build: () => object): void;
  /** Checks an answer without timing it. */
  check(name: string, answer: Checksum): void;
}

/** A table of results. A `Subject` is whatever `round` needs of a contender, often a factory. */
export interface Benchmark<Data = unknown, Subject = unknown, Prepared = Subject> {
  /** `suite/workload`; the name filter looks here. */
  name: string;
  description: string;
  /** The whole program that this measures. Without one, it times single operations. */
  program?: Program;
  sizes: number[];
  /** Makes the input, once a process. It must be the same every time. */
  data(size: number): Data;
  ours: Record<string, Subject>;
  peers?: Record<string, Subject>;
  /** GNU pb_ds, as a yardstick: the name of each workload in native/yardstick.cpp, and its input. */
  native?: { workloads: string[]; input(data: Data): number[][] };
  /** Leaves a contender out of some sizes. */
  when?(contender: string, size: number): boolean;
  /** Runs once, untimed, and gives `round` its first argument in place of the subject. */
  prepare?(subject: Subject, data: Data): Prepared;
  /** One pass through the workload. It is called many times, and must not change `data`. */
  round(subject: Prepared, data: Data, probe: Probe): void;
}

/** Infers the types of a benchmark's data and subject, and hides them from the harness. */
export const benchmark = <Data, Subject, Prepared = Subject>(
  definition: Benchmark<Data, Subject, Prepared>,
): Benchmark => definition as Benchmark;

export const contendersOf = ({ ours, peers, native }: Benchmark): string[] => [
  ...Object.keys({ ...ours, ...peers }),
  ...(native?.workloads ?? []),
];
