import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { run, temporaryFolder, type Place } from './shell.js';

/** The root of this checkout. */
export const root = resolve(import.meta.dirname, '../../..');

/** The folder of this package. */
export const releaseFolder = join(root, 'tooling/release');

/** The files of an entry point under one condition of `exports`. */
interface Target {
  readonly types: string;
  readonly default: string;
}

/** A published package: the fields of its manifest that the scripts read, and where it lies. */
export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, string | { import: Target; require: Target }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly publishConfig?: Readonly<Record<string, string>>;
}

/** The published packages of a checkout. Core comes first, since all others depend on it. */
export function readPackages(checkout = root): Package[] {
  return readdirSync(join(checkout, 'packages'))
    .map((name): Package => {
      const folder = join(checkout, 'packages', name);
      return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
    })
    .sort((a, b) => Number('dependencies' in a) - Number('dependencies' in b));
}

/** Every entry point, as it is written after `@pbds/` or `pbds/`. */
export function entryPoints(): string[] {
  return readPackages().flatMap(({ folder, exports }) =>
    Object.keys(exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => posix.join(basename(folder), subpath)),
  );
}

/** The name of a package's git tag, which is also how npm names one version. */
export function tagOf({ name, version }: Package): string {
  return `${name}@${version}`;
}

/** The path of one of this package's command-line tools. */
export function tool(name: string): string {
  return join(releaseFolder, 'node_modules/.bin', name);
}

/** Copies the working tree, without its ignored files, into a new repository with no remote. */
export async function copyCheckout(): Promise<Place> {
  const copy = { cwd: temporaryFolder() };
  const files = await run({ cwd: root }, 'git', 'ls-files', '-zco', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy.cwd, file));
  }
  await run(copy, 'git', 'init', '--initial-branch=main');
  await run(copy, 'git', 'config', 'user.name', 'pbds');
  await run(copy, 'git', 'config', 'user.email', 'pbds@localhost');
  await commitAll(copy, 'Copy the checkout');
  return copy;
}

/** Commits every change in a repository. */
export async function commitAll(repository: Place, message: string): Promise<void> {
  await run(repository, 'git', 'add', '--all');
  await run(repository, 'git', 'commit', '--message', message);
}
