import { AssertionError } from 'node:assert';
import type { Random } from './random.js';

/** An operation on a structure and its model, and how often it comes. It throws if they differ. */
export type Operation = readonly [weight: number, run: () => void];

/** Makes a structure and its model. The model's memory is fixed, so growth is the structure's. */
export type Workload = (random: Random) => {
  readonly operations: readonly Operation[];
  /** Compares the whole contents. */
  audit(): void;
};

export function same(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new AssertionError({ actual, expected, operator: 'strictEqual' });
}
