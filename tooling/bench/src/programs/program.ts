import type { Checksum } from '../benchmark.js';

/**
 * One way to write a program. It returns the answer, and must not change `data`. If it returns a
 * function instead, it is called once to prepare, and that function is the part that is timed.
 */
export type Solution<Data> = (data: Data, width: number) => Checksum | (() => Checksum);

/** A small program of the kind that users write, with our containers and with their peers. */
export interface Program<Data = unknown> {
  name: string;
  /** Names the program in the report. */
  title: string;
  /** The least that the best peer's time over ours should be. */
  floor?: number;
  /** Advice for the report to show if the program loses, where there is more to say than the peer. */
  instead?: string;
  /** The peer is another of our classes, so the report leaves the program out of its medians. */
  isAgainstOurs?: boolean;
  size: number;
  /** sorted-btree enters once with each of these widths of a node; by default 64 and 256. */
  widths?: number[];
  /** Makes the same input every time. */
  data(size: number): Data;
  /** One entry, named after the class that it uses. */
  ours: Record<string, Solution<Data>>;
  peers: Record<string, Solution<Data>>;
}

/** Infers the type of a program's data, and hides it from the harness. */
export const program = <Data>(definition: Program<Data>): Program => definition as Program;
