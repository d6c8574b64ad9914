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

/** Takes a path, or a major version, which is installed from npm into the cache. */
export function findNode(choice: string | undefined): string {
  if (choice === undefined) return process.execPath;
  if (!/^\d+$/.test(choice)) return choice;
  const folder = join(cacheRoot, `node-${choice}`);
  const binary = join(folder, 'node_modules', 'node', 'bin', 'node');
  if (!existsSync(binary)) {
    console.log(`Installing Node ${choice} into the benchmark's cache`);
    mkdirSync(folder, { recursive: true });
    const command = ['install', '--silent', '--prefix', folder, `node@${choice}`];
    execFileSync('npm', command, { cwd: folder, stdio: 'inherit' });
  }
  return binary;
}

export function describeEnvironment(node: string): Environment {
  const runtime = JSON.parse(
    execFileSync(node, ['--print', 'JSON.stringify(process.versions)'], { encoding: 'utf8' }),
  );
  const versions: Record<string, string> = { Node: runtime.node, V8: runtime.v8 };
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
