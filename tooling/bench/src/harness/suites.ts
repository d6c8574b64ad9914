import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import type { Benchmark } from '../benchmark.js';
import { cacheRoot, packageRoot } from './paths.js';

export interface Suites {
  /** Each benchmark with the URL of its compiled suite. */
  benchmarks: Map<Benchmark, string>;
  workerFile: string;
  /** Why some files could not be loaded. The other suites still run. */
  problems: string[];
}

/**
 * Strips the types from the harness and the suites, and imports the suites. Measuring processes
 * then run plain JavaScript, with no loader that could slow their start or rewrite a contender.
 */
export async function loadSuites(): Promise<Suites> {
  const source = join(packageRoot, 'src');
  const output = join(cacheRoot, `run-${process.pid}`);
  const problems: string[] = [];
  process.on('exit', () => rmSync(output, { recursive: true, force: true }));
  mkdirSync(join(output, 'suites'), { recursive: true });
  writeFileSync(join(output, 'package.json'), '{ "type": "module" }');

  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts') || file.endsWith('.d.ts')) continue;
    const compiled = join(output, file.replace(/\.ts$/, '.js'));
    try {
      const text = readFileSync(join(source, file), 'utf8');
      const { code } = transformSync(text, { loader: 'ts', target: 'es2022', sourcefile: file });
      mkdirSync(dirname(compiled), { recursive: true });
      writeFileSync(compiled, code);
    } catch (error) {
      problems.push(`${file}: ${error}`);
    }
  }

  const benchmarks = new Map<Benchmark, string>();
  const names = new Set<string>();
  for (const file of readdirSync(join(output, 'suites')).sort()) {
    if (!file.endsWith('.js')) continue;
    const url = pathToFileURL(join(output, 'suites', file)).href;
    try {
      for (const benchmark of ((await import(url)).default ?? []) as Benchmark[]) {
        if (names.has(benchmark.name)) throw new Error(`${benchmark.name} is defined twice`);
        names.add(benchmark.name);
        benchmarks.set(benchmark, url);
      }
    } catch (error) {
      problems.push(`suites/${file}: ${error}`);
    }
  }
  return { benchmarks, workerFile: join(output, 'harness', 'worker.js'), problems };
}
