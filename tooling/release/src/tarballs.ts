import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from './shell.js';
import { root, tool, type Package } from './workspace.js';

/** Packs a built package into `destination` and returns the tarball's path. */
export async function pack({ folder }: Package, destination: string): Promise<string> {
  const tarball = join(destination, `pbds-${basename(folder)}.tgz`);
  // pnpm, unlike npm, turns `workspace:^` into a version range and adds the root's licence.
  await run({ cwd: folder }, 'pnpm', 'pack', '--out', tarball);
  return tarball;
}

/** As `pack`, with `fields` added to the manifest in the tarball. */
export async function packWith(
  fields: object,
  target: Package,
  destination: string,
): Promise<string> {
  const manifest = join(target.folder, 'package.json');
  const original = readFileSync(manifest, 'utf8');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(original), ...fields }, null, 2));
  try {
    return await pack(target, destination);
  } finally {
    writeFileSync(manifest, original);
  }
}

/**
 * Checks that a tarball holds what it should, and that its manifest, code and types agree.
 *
 * @param entryPoints the subpaths to check, where the manifest gives only a pattern
 */
export async function lintTarball(tarball: string, entryPoints: string[] = []): Promise<void> {
  const place = { cwd: root };
  const files = (await run(place, 'tar', '-tzf', tarball)).split('\n');
  const besideCode = files
    .map((file) => file.replace(/^package\//, ''))
    .filter((file) => file !== '' && !file.startsWith('dist/') && file !== 'CHANGELOG.md');
  assert.deepEqual(besideCode.sort(), ['LICENSE', 'README.md', 'package.json']);

  const entryOptions = entryPoints.length > 0 ? ['--entrypoints', ...entryPoints] : [];
  await Promise.all([
    run(place, tool('publint'), 'run', tarball, '--strict'),
    run(place, tool('attw'), tarball, '--no-definitely-typed', ...entryOptions),
  ]);
}
