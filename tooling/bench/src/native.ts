import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { NativeContender } from './benchmark.js';
import { cacheRoot, packageRoot } from './harness/paths.js';

const sourceFile = join(packageRoot, 'native', 'yardstick.cpp');

/** The workloads of native/yardstick.cpp, which describes the input and the phases of each. */
export type NativeWorkload =
  'tree-map' | 'tree-rank' | 'tree-split-join' | 'chained-hash' | 'probing-hash' | 'pairing-heap';

let binary: string | undefined;

function binaryFile(): string {
  const digest = () => createHash('sha256').update(readFileSync(sourceFile)).digest('hex');
  return (binary ??= join(cacheRoot, `yardstick-${digest().slice(0, 12)}`));
}

function compile(): string | undefined {
  if (existsSync(binaryFile())) return undefined;
  mkdirSync(cacheRoot, { recursive: true });
  const partial = `${binaryFile()}-${process.pid}`;
  const flags = ['-O2', '-std=c++17', '-DNDEBUG', '-o', partial, sourceFile];
  const { error, status, stderr } = spawnSync('g++', flags, { encoding: 'utf8' });
  if (error) return 'g++ is not installed';
  // On macOS, g++ is another compiler under that name.
  if (status !== 0 && /pb_ds.*(not found|No such file)/.test(stderr)) return 'g++ has no pb_ds';
  if (status !== 0) throw new Error(`The C++ yardstick does not compile:\n${stderr}`);
  renameSync(partial, binaryFile());
  return undefined;
}

/** GNU pb_ds at -O2, given the same data as lists of 32-bit integers. */
export function nativeContender<Data>(options: {
  name: string;
  workload: NativeWorkload;
  input(data: Data): ArrayLike<number>[];
  when?(size: number): boolean;
}): NativeContender<Data> {
  return {
    name: options.name,
    role: 'yardstick',
    when: options.when,
    prepare: compile,
    round(data, probe) {
      const lists = options.input(data).flatMap((list) => [[list.length], list]);
      const input = Buffer.concat(lists.map((list) => Buffer.from(Int32Array.from(list).buffer)));
      const output = execFileSync(binaryFile(), [options.workload], { input, encoding: 'utf8' });
      for (const line of output.trim().split('\n')) {
        const [phase, operations, nanoseconds, checksum] = line.split('\t');
        probe.record(phase, Number(operations), Number(nanoseconds), Number(checksum));
      }
    },
  };
}
