import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Checksum, Mode } from '../benchmark.js';
import type { Unit } from './recorder.js';

/** What one contender did in one benchmark, at one size, in one mode, on one version of Node. */
export interface Row {
  benchmark: string;
  size: number;
  mode: Mode;
  contender: string;
  /** The major version, or `bun`. */
  node: number | 'bun';
  phases: Record<string, { unit: Unit; samples: number[] }>;
  checksums: Record<string, Checksum>;
  failure?: string;
}

export interface Environment {
  date: string;
  machine: string;
  /** Of Node, V8, g++ and the libraries. */
  versions: Record<string, string>;
}

export interface Results {
  /** By major version of Node. */
  environments: Record<string, Environment>;
  rows: Row[];
}

const raceOf = (row: Row): string =>
  `${row.benchmark}, size ${row.size}, ${row.mode}, Node ${row.node}`;
const identityOf = (row: Row): string => `${raceOf(row)}, ${row.contender}`;

/** Describes each answer on which two contenders given the same data differ. */
export function disagreements(rows: readonly Row[]): string[] {
  const first = new Map<string, { contender: string; answer: Checksum }>();
  const found: string[] = [];
  for (const row of rows) {
    for (const [phase, answer] of Object.entries(row.checksums)) {
      const question = `${row.benchmark}, size ${row.size}, "${phase}"`;
      const earlier = first.get(question);
      if (earlier === undefined) first.set(question, { contender: row.contender, answer });
      else if (earlier.answer !== answer) {
        found.push(
          `${question}: ${earlier.contender} answers ${earlier.answer}, but ${row.contender} answers ${answer}`,
        );
      }
    }
  }
  return found;
}

/** Rows measured again take the place of the old ones; all others stay. */
export function mergeRows(old: readonly Row[], fresh: readonly Row[]): Row[] {
  return [...new Map([...old, ...fresh].map((row) => [identityOf(row), row])).values()];
}

/** The file is JSON Lines, so that its history is readable: the environments, then the rows. */
export function readResults(file: string): Results {
  if (!existsSync(file)) return { environments: {}, rows: [] };
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const [environments, ...rows] = lines.map((line) => JSON.parse(line));
  return { environments, rows };
}

export function saveRows(file: string, fresh: readonly Row[], environment: Environment): void {
  const { environments, rows } = readResults(file);
  for (const row of fresh) environments[row.node] = environment;
  const lines = [environments, ...mergeRows(rows, fresh)].map((line) => JSON.stringify(line));
  writeFileSync(`${file}.part`, `${lines.join('\n')}\n`);
  renameSync(`${file}.part`, file);
}
