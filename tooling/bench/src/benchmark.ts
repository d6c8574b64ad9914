import type { Program } from './programs/program.js';

/** `mixed` processes first use the same classes with other key types and policies. */
export type Mode = 'alone' | 'mixed';

/** What a phase computed. It must be the same for every contender and in every round. */
export type Checksum = number | string;

/** The instruments of one pass through a workload. Each named phase becomes a row. */
export interface Probe {
  /** Times one call of `work`, which does `operations` operations. */
  time(phase: string, operations: number, work: () => Checksum): void;
  /** Times short work that leaves its container as it was, by calling it many times in mitata. */
  repeat(phase: string, operations: number, work: () => Checksum): Promise<void>;
  /** Measures the heap and array buffers that the result of `build` keeps alive, per entry. */
  memory<Built>(phase: string, entries: number, build: () => Built): Built;
  /** Checks an answer without timing it. */
  check(name: string, answer: Checksum): void;
  /** Takes a time that was measured elsewhere. */
  record(phase: string, operations: number, nanoseconds: number, answer: Checksum): void;
}

interface ContenderBase {
  name: string;
  /** Ratios are against the fastest `peer`. A `yardstick` is shown, and counts only if named. */
  role: 'ours' | 'peer' | 'yardstick';
  /** Leaves the contender out of some sizes or modes. */
  when?(size: number, mode: Mode): boolean;
}

/** A library that runs the benchmark's own `round`. */
export interface LibraryContender<Subject, Data = unknown> extends ContenderBase {
  /**
   * Imports the library with `await import(…)`, so that only its own process loads it. It runs
   * once, so it may also build a container that the rounds leave unchanged.
   */
  load(data: Data): Promise<Subject>;
  /** Uses its classes with other key types and policies. Without it, there is no mixed run. */
  mix?(): Promise<void>;
}

/** A program in another language that does the same work and times itself. */
export interface NativeContender<Data> extends ContenderBase {
  /** Builds the program if need be. Returns the reason if it cannot run on this machine. */
  prepare(): string | undefined;
  round(data: Data, probe: Probe): void;
}

export type Contender<Subject, Data = unknown> =
  LibraryContender<Subject, Data> | NativeContender<Data>;

/** Names one row of a benchmark. */
export interface RowName {
  contender: string;
  phase: string;
  size: number;
  /** `alone` if absent. */
  mode?: Mode;
}

export type Target = RowName &
  (
    | {
        /** At least this many times as fast (or as small) as the best peer, or the best of `than`. */
        faster: number;
        than?: string[];
      }
    | {
        /** At most this many bytes; or, with `times`, this multiple of another row. */
        atMost: number;
        /** The fields in which the other row differs. */
        times?: Partial<RowName>;
      }
    | {
        /** The process finishes under Node's default heap limit. */
        held: true;
      }
  );

export interface Benchmark<Data = unknown, Subject = unknown> {
  /** `package/workload`; the name filter looks here. */
  name: string;
  /** One sentence for the report: what is done, and what the size counts. */
  description: string;
  /** The whole program that this measures. Without one, it times single operations. */
  program?: Program;
  sizes: number[];
  /** The sizes that are also run in the mixed mode. */
  mixedSizes?: number[];
  /** By default 5 up to size 200,000, 3 up to 1,000,000, and 1 beyond. Ratio targets add more. */
  rounds?: number;
  /** A contender that throws or runs out of memory is a result here, not an error. */
  mayFail?: boolean;
  /** Options for Node in every contender's process. The description must name them. */
  nodeFlags?: string[];
  /** Makes the input, once a process. It must be the same every time. */
  data(size: number): Data;
  contenders: Contender<Subject, Data>[];
  /** One pass through the workload. It is called many times, and must not change `data`. */
  round(subject: Subject, data: Data, probe: Probe): void | Promise<void>;
  targets?: Target[];
}

/** Infers the types of a benchmark's data and subject, and hides them from the harness. */
export function defineBenchmark<Data, Subject>(benchmark: Benchmark<Data, Subject>): Benchmark {
  return benchmark;
}
