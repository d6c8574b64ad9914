import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run, temporaryFolder, type Place } from './shell.js';
import { entryPoints, readPackages, releaseFolder, tool } from './workspace.js';

/** What comes before a package's short name in an import: separate packages, or the umbrella. */
export type Prefix = '@pbds' | 'pbds';

/** Makes an empty project outside the checkout, and installs `specifiers` into it with npm. */
export async function createProject(specifiers: string[], env?: Place['env']): Promise<Place> {
  const project = { cwd: temporaryFolder(), env };
  writeFileSync(join(project.cwd, 'package.json'), '{ "private": true }\n');
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specifiers);
  return project;
}

/** Runs the compiler in a project, with the installed declarations checked too. */
export function compile(project: Place, ...args: string[]): Promise<string> {
  return run(project, tool('tsc'), '--strict', '--target', 'es2022', '--lib', 'es2022', ...args);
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

/** Throws unless an `import()` and a `require` that overlap give one copy of each entry point. */
export async function loadBothWays(
  project: Place,
  prefix: Prefix,
  node = process.execPath,
): Promise<void> {
  for (const file of ['load.mjs', 'required.cjs']) {
    cpSync(join(releaseFolder, 'consumer', file), join(project.cwd, file));
  }
  for (const entryPoint of entryPoints()) {
    await run(project, node, 'load.mjs', `${prefix}/${entryPoint}`);
  }
}
