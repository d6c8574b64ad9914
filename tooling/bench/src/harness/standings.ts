import { least, quantile } from 'd3-array';
import type { Benchmark } from '../benchmark.js';
import type { Row } from './results.js';

/** Noise only adds time, so a figure is the lower quartile of its rounds. */
export const figureOf = (samples: number[]): number => quantile(samples, 0.25)!;

export interface Ratio {
  /** The rival's figure over ours. */
  ratio: number;
  /** The least and the greatest ratio of any one round. */
  range: [number, number];
}

/** Compares the samples of rounds that were run in turns. */
export function ratioOf(own: number[], rival: number[]): Ratio {
  const ratios = own.map((sample, round) => rival[round] / sample);
  return {
    ratio: figureOf(rival) / figureOf(own),
    range: [Math.min(...ratios), Math.max(...ratios)],
  };
}

/** How a row did against the best peer. */
export interface Standing extends Ratio {
  contender: string;
  peer: string;
}

/** `rows` are those of one benchmark, size, mode and runtime. */
function bestOf(names: object | undefined, phase: string, rows: Row[]): Row | undefined {
  const entered = rows.filter((row) => row.contender in (names ?? {}) && phase in row.phases);
  return least(entered, (row) => figureOf(row.phases[phase].samples));
}

/** The standing of `row`, which is by default the best of ours. */
export function standingOf(
  { ours, peers }: Benchmark,
  phase: string,
  rows: Row[],
  row = bestOf(ours, phase, rows),
): Standing | undefined {
  const peer = bestOf(peers, phase, rows);
  if (!row || !peer) return undefined;
  return {
    contender: row.contender,
    peer: peer.contender,
    ...ratioOf(row.phases[phase].samples, peer.phases[phase].samples),
  };
}
