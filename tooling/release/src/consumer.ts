import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathWith, run, temporaryFolder, type Place } from './shell.js';
import { entryPoints, readPackages, releaseFolder, tool } from './workspace.js';

/** What comes before a package's short name in an import: separate packages, or the umbrella. */
export type Prefix = '@pbds' | 'pbds';

/** Makes an empty project outside the checkout. */
export function emptyProject(env?: Place['env']): Place {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
  return { cwd, env: { npm_config_audit: 'false', npm_config_fund: 'false', ...env } };
}

/** Makes a project, and installs `specifiers` into it with npm. */
export async function createProject(specifiers: string[], env?: Place['env']): Promise<Place> {
  const project = emptyProject(env);
  await run(project, 'npm', 'install', ...specifiers);
  return project;
}

const COMPILER_OPTIONS = ['--strict', '--target', 'es2022', '--lib', 'es2022'];

/** The oldest TypeScript that can read the declarations, which use its `NoInfer`. */
export const OLDEST_TYPESCRIPT = '5.4';

/** Runs the compiler in a project, with the installed declarations checked too. */
export function compile(project: Place, ...args: string[]): Promise<string> {
  return run(project, tool('tsc'), ...COMPILER_OPTIONS, ...args);
}

/** As `compile`, with the oldest compiler that is supported. */
export async function compileWithOldest({ cwd }: Place, ...args: string[]): Promise<string> {
  const project = { cwd, env: { PATH: await pathWith(`typescript@${OLDEST_TYPESCRIPT}`) } };
  const version = await run(project, 'tsc', '--version');
  assert.ok(version.startsWith(`Version ${OLDEST_TYPESCRIPT}.`), `Got TypeScript ${version}.`);
  return run(project, 'tsc', ...COMPILER_OPTIONS, ...args);
}

/** Adds the smoke test to a project, and compiles it to `smoke.mjs` and `smoke.cjs`. */
export async function addSmokeTest(project: Place, prefix: Prefix): Promise<void> {
  const source = readFileSync(join(releaseFolder, 'consumer/smoke.ts'), 'utf8');
  const files = ['smoke.mts', 'smoke.cts'];
  for (const file of files) {
    writeFileSync(join(project.cwd, file), source.replaceAll("from '@pbds/", `from '${prefix}/`));
  }
  await compile(project, '--module', 'node16', ...files);
}

/** Throws unless the smoke test's output shows that it passed for every package. */
export function assertSmokePassed(output: string): void {
  const expected = readPackages().map(({ folder }) => `ok ${basename(folder)}`);
  assert.deepEqual(output.split('\n').sort(), expected.sort());
}

/** Copies files of the `consumer` folder into a project. */
export function addPrograms(project: Place, ...files: string[]): void {
  for (const file of files) cpSync(join(releaseFolder, 'consumer', file), join(project.cwd, file));
}

/** Throws unless an `import()` and a `require` that overlap give one copy of each entry point. */
export async function loadBothWays(
  project: Place,
  prefix: Prefix,
  node = process.execPath,
): Promise<void> {
  addPrograms(project, 'load.mjs', 'required.cjs');
  for (const entryPoint of entryPoints()) {
    await run(project, node, 'load.mjs', `${prefix}/${entryPoint}`);
  }
}
