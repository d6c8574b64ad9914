/* Builds and runs the C++ program. */

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { lineOf, type Step } from './answer.js';
import type { KeyKind } from './traces.js';

const SOURCES = join(import.meta.dirname, '../native');
const CACHE = join(import.meta.dirname, '../node_modules/.cache');

/** Compiles the program, unless this source is already compiled, and gives its path. */
export function buildOriginal(): string {
  const hash = createHash('sha256');
  for (const name of readdirSync(SOURCES).sort()) hash.update(readFileSync(join(SOURCES, name)));
  const program = join(CACHE, `replay-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(program)) return program;

  mkdirSync(CACHE, { recursive: true });
  const unfinished = `${program}.${process.pid}`;
  try {
    execFileSync('g++', ['-std=c++17', join(SOURCES, 'replay.cpp'), '-o', unfinished]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new Error('The oracle needs g++, which brings pb_ds. Install it.', { cause: error });
  }
  renameSync(unfinished, program);
  return program;
}

/** What pb_ds answers to each step. */
export function askOriginal(structure: string, kind: KeyKind, trace: Step[]): string[] {
  const output = execFileSync(buildOriginal(), [structure, kind], {
    input: trace.map(lineOf).join('\n'),
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 60_000,
  });
  return output.trimEnd().split('\n');
}
