import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cacheRoot, packageRoot } from './paths.js';
import type { Recorder } from './recorder.js';

const source = join(packageRoot, 'native', 'yardstick.cpp');
const binary = join(cacheRoot, 'yardstick');

/** Builds the C++ yardstick if need be. Returns the reason if this machine cannot. */
export function compileNative(): string | undefined {
  const built = statSync(binary, { throwIfNoEntry: false });
  if (built && built.mtimeMs > statSync(source).mtimeMs) return undefined;
  mkdirSync(cacheRoot, { recursive: true });
  const flags = ['-O2', '-std=c++17', '-DNDEBUG', '-o', binary, source];
  const { error, status, stderr } = spawnSync('g++', flags, { encoding: 'utf8' });
  if (error) return 'g++ is not installed';
  // On macOS, g++ is another compiler under that name.
  if (status !== 0 && /pb_ds.*(not found|No such file)/.test(stderr)) return 'g++ has no pb_ds';
  if (status !== 0) throw new Error(`The C++ yardstick does not compile:\n${stderr}`);
  return undefined;
}

/** Gives GNU pb_ds the same data, as lists of 32-bit integers. It times itself. */
export function runNative(workload: string, lists: number[][], recorder: Recorder): void {
  const input = Int32Array.from(lists.flatMap((list) => [list.length].concat(list)));
  const output = execFileSync(binary, [workload], { input, encoding: 'utf8' });
  for (const line of output.trim().split('\n')) {
    const [phase, operations, nanoseconds, checksum] = line.split('\t');
    recorder.check(phase, Number(checksum));
    recorder.add(phase, 'ns', Number(nanoseconds), Number(operations));
  }
}
