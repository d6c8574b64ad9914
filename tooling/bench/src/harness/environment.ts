import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { cacheRoot, packageRoot } from './paths.js';
import type { Environment } from './results.js';

/** Dependencies that have no part in a figure. */
const TOOLS = /^(@types\/.*|@observablehq\/plot|esbuild|linkedom|prettier|tsx|vitest)$/;

const readManifest = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Takes a path; or a major version of Node, or `bun`, which is installed from npm into the cache. */
export function findNode(choice = '24'): string {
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

export function describeEnvironment(node: string): Environment {
  const runtime = JSON.parse(
    execFileSync(node, ['--print', 'JSON.stringify(process.versions)'], { encoding: 'utf8' }),
  );
  const versions: Record<string, string> = runtime.bun
    ? { Bun: runtime.bun }
    : { Node: runtime.node, V8: runtime.v8 };
  const compiler = spawnSync('g++', ['-dumpfullversion'], { encoding: 'utf8' });
  if (compiler.status === 0) versions['g++'] = compiler.stdout.trim();
  for (const name of Object.keys(readManifest(packageRoot).devDependencies)) {
    if (TOOLS.test(name)) continue;
    versions[name] = readManifest(join(packageRoot, 'node_modules', name)).version;
  }
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}`,
    versions,
  };
}
