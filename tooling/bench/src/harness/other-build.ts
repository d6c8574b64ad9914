// The packages as they were at another commit, and a worker that imports those in place of today's.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileWorker } from './measuring-process.js';
import { cacheRoot, packageRoot, repositoryRoot } from './paths.js';

const git = (...args: string[]): string =>
  execFileSync('git', args, { cwd: repositoryRoot, encoding: 'utf8' }).trim();

function hashOf(commit: string): string {
  try {
    return git('rev-parse', '--quiet', '--verify', '--short', `${commit}^{commit}`);
  } catch {
    throw new RangeError(`--against takes a commit, and git knows no "${commit}"`);
  }
}

/** Builds outside `node_modules`, where esbuild would ignore tsconfig.json, and then installs. */
function install(hash: string, folder: string, builder: string): void {
  const checkout = mkdtempSync(join(tmpdir(), 'pbds-bench-'));
  const unfinished = `${folder}-${process.pid}`;
  try {
    const archive = join(checkout, 'source.tar');
    git('archive', '-o', archive, hash, 'packages', 'tooling/config', 'tsconfig.base.json');
    execFileSync('tar', ['-xf', archive], { cwd: checkout });
    writeFileSync(join(checkout, 'package.json'), '{ "type": "module" }');
    symlinkSync(join(repositoryRoot, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    for (const name of readdirSync(join(checkout, 'packages'))) {
      const cwd = join(checkout, 'packages', name);
      execFileSync(process.execPath, [builder], { cwd });
      for (const file of ['package.json', 'dist']) {
        const target = join(unfinished, 'node_modules', '@pbds', name, file);
        cpSync(join(cwd, file), target, { recursive: true });
      }
      // Importing this file leaves it to the package's own `exports` to choose among its builds.
      writeFileSync(join(unfinished, `${name}.mjs`), `export * from '@pbds/${name}';`);
    }
    renameSync(unfinished, folder);
  } finally {
    for (const each of [checkout, unfinished]) rmSync(each, { recursive: true, force: true });
  }
}

/**
 * The source of a stand-in for an export that the other build lacks. Without it, one new import
 * would stop every program from loading. A call gives the stand-in back, since policies are made
 * while a file loads; any other use throws.
 */
export const standIn = (name: string): string => `
export const ${name} = new Proxy(function () {}, {
  apply: () => ${name},
  get() { throw new Error('it has no ${name}'); },
});`;

/** Builds a commit unless it is in the cache. Returns its short hash and its worker's file. */
export function prepareOtherBuild(commit: string): { hash: string; workerFile: string } {
  const hash = hashOf(commit);
  const workerFile = compileWorker(hash);
  const folder = join(cacheRoot, `build-${hash}`);
  if (!existsSync(folder)) {
    console.log(`Building ${hash} into the benchmark's cache`);
    install(hash, folder, join(workerFile, '..', 'build-package.js'));
  }

  const [requireToday, requireOther] = [packageRoot, folder].map((root) =>
    createRequire(join(root, 'package.json')),
  );
  for (const name of readdirSync(join(packageRoot, 'node_modules', '@pbds'))) {
    const entry = join(folder, `${name}.mjs`);
    const present = requireOther(`@pbds/${name}`);
    const missing = Object.keys(requireToday(`@pbds/${name}`)).filter((key) => !(key in present));
    const source = `export * from '${pathToFileURL(entry)}';${missing.map(standIn).join('')}`;
    const wrapper = join(workerFile, '..', '..', 'node_modules', '@pbds', name);
    mkdirSync(wrapper, { recursive: true });
    writeFileSync(join(wrapper, 'package.json'), '{ "exports": "./index.mjs" }');
    writeFileSync(join(wrapper, 'index.mjs'), source);
  }
  return { hash, workerFile };
}
