import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Checksum, Mode } from '../benchmark.js';
import type { Environment } from './environment.js';
import type { Unit } from './recorder.js';

/** What one contender did in one benchmark, at one size, in one mode, on one runtime. */
export interface Row {
  benchmark: string;
  size: number;
  mode: Mode;
  contender: string;
  runtime: string;
  phases: Record<string, { unit: Unit; samples: number[] }>;
  checksums: Record<string, Checksum>;
  failure?: string;
}

export interface Results {
  /** By runtime. */
  environments: Record<string, Environment>;
  rows: Row[];
}

/** Describes each contender of one table that failed, or whose answer is not the first one's. */
export function faultsOf(rows: readonly Row[]): string[] {
  return rows.flatMap(({ benchmark, size, contender, checksums, failure }) => {
    const where = `${benchmark}, size ${size}`;
    if (failure !== undefined) return [`${where}: ${contender} failed: ${failure}`];
    return Object.entries(checksums).flatMap(([phase, answer]) => {
      const first = rows.find((row) => phase in row.checksums)!;
      if (first.checksums[phase] === answer) return [];
      return `${where}, "${phase}": ${first.contender} answers ${first.checksums[phase]}, but ${contender} answers ${answer}`;
    });
  });
}

/** The file is JSON Lines, so that its history is readable: the environments, then the rows. */
export function readResults(file: string): Results {
  if (!existsSync(file)) return { environments: {}, rows: [] };
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const [environments, ...rows] = lines.map((line) => JSON.parse(line));
  return { environments, rows };
}

const tableOf = (row: Row): string => [row.benchmark, row.size, row.mode, row.runtime].join();

/** A ratio is only sound side by side, so fresh rows replace the whole of their table. */
export function saveRows(file: string, fresh: readonly Row[], environment: Environment): void {
  const { environments, rows } = readResults(file);
  environments[environment.runtime] = environment;
  const kept = rows.filter((row) => !fresh.map(tableOf).includes(tableOf(row)));
  const lines = [environments, ...kept, ...fresh].map((line) => JSON.stringify(line));
  writeFileSync(`${file}.part`, `${lines.join('\n')}\n`);
  renameSync(`${file}.part`, file);
}
