import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { cacheRoot, packageRoot } from './paths.js';

export interface Environment {
  /** Such as `Node 24` or `Bun`. */
  runtime: string;
  version: string;
  date: string;
  machine: string;
  /** The versions of the benchmark's dependencies. */
  libraries: Record<string, string>;
}

const readManifest = (...folder: string[]) =>
  JSON.parse(readFileSync(join(packageRoot, ...folder, 'package.json'), 'utf8'));

/** Takes a path; or a major version of Node, or `bun`, which is installed from npm into the cache. */
export function findRuntime(choice = '24'): string {
  if (!/^(\d+|bun)$/.test(choice)) return choice;
  if (choice === process.versions.node.split('.')[0]) return process.execPath;
  const [name, request] = choice === 'bun' ? ['bun', 'bun'] : ['node', `node@${choice}`];
  const folder = join(cacheRoot, request.replace('@', '-'));
  const binary = join(folder, 'node_modules', '.bin', name);
  if (!existsSync(binary)) {
    console.log(`Installing ${request} into the benchmark's cache`);
    mkdirSync(folder, { recursive: true });
    const command = ['install', '--silent', '--prefix', folder, request];
    execFileSync('npm', command, { cwd: folder, stdio: 'inherit' });
  }
  return binary;
}

export function describeEnvironment(binary: string): Environment {
  const script = ['--print', 'JSON.stringify(process.versions)'];
  const { bun, node } = JSON.parse(execFileSync(binary, script, { encoding: 'utf8' }));
  const libraries = Object.keys(readManifest().devDependencies).map((name) => [
    name,
    readManifest('node_modules', name).version,
  ]);
  return {
    runtime: bun ? 'Bun' : `Node ${parseInt(node)}`,
    version: bun ?? node,
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()} ${arch()}`,
    libraries: Object.fromEntries(libraries),
  };
}
