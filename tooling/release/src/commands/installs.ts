// Installs the packages outside the checkout, from tarballs and from git, and uses them there.
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleOf, checkTreeShaking, runThroughMetroPreset } from '../bundlers.js';
import {
  addSmokeTest,
  assertSmokePassed,
  compile,
  compileWithOldest,
  OLDEST_TYPESCRIPT,
  createProject,
  loadBothWays,
} from '../consumer.js';
import type { Prefix } from '../consumer.js';
import { followReadme } from '../readme.js';
import { main, run, step, temporaryFolder, type Place } from '../shell.js';
import { lintTarball, pack } from '../tarballs.js';
import { copyCheckout, entryPoints, readPackages, root } from '../workspace.js';

const packages = readPackages();

/** The npm that comes with Node 20, and the first that refuses git dependencies by default. */
const NPM_VERSIONS = [10, 12];

/** Minifiers name things by the order of the files, so equal code differs by a few bytes. */
const SIZE_TOLERANCE = 1.01;

async function use(project: Place, prefix: Prefix): Promise<void> {
  await step(`${prefix}/*: types under node16`, () => addSmokeTest(project, prefix));
  await step(`${prefix}/*: types under bundler`, () => {
    const resolution = ['--module', 'esnext', '--moduleResolution', 'bundler'];
    return compile(project, '--noEmit', ...resolution, 'smoke.mts');
  });
  await step(`${prefix}/*: types under TypeScript ${OLDEST_TYPESCRIPT}`, () =>
    compileWithOldest(project, '--noEmit', '--module', 'node16', 'smoke.mts', 'smoke.cts'),
  );
  await step(`${prefix}/*: import, require, and both at once`, async () => {
    assertSmokePassed(await run(project, 'node', 'smoke.mjs'));
    assertSmokePassed(await run(project, 'node', 'smoke.cjs'));
    await loadBothWays(project, prefix);
  });
  await step(`${prefix}/*: import and require, through Metro's Babel preset`, async () => {
    assertSmokePassed(await runThroughMetroPreset(project, 'smoke.mjs'));
    assertSmokePassed(await runThroughMetroPreset(project, 'smoke.cjs'));
  });
}

async function compareTreeShaking(separate: Place, umbrella: Place): Promise<void> {
  for (const { name: from, folder } of packages) {
    const exported = await import(pathToFileURL(join(folder, 'dist/index.js')).href);
    for (const name of Object.keys(exported)) {
      const bundles = await Promise.all([
        bundleOf(separate, name, from),
        bundleOf(umbrella, name, `pbds/${basename(folder)}`),
      ]);
      const [direct, indirect] = bundles.map(({ length }) => length);
      assert.ok(
        indirect <= direct * SIZE_TOLERANCE,
        `${name} takes ${direct} bytes from ${from}, but ${indirect} from the umbrella.`,
      );
    }
  }
}

async function lintUmbrella({ cwd }: Place): Promise<void> {
  const place = { cwd: temporaryFolder() };
  // What npm installed is what it packed, and is built already.
  await run(place, 'cp', '-R', join(cwd, 'node_modules/pbds'), 'package');
  await run(place, 'tar', '-czf', 'pbds.tgz', 'package');
  await lintTarball(join(place.cwd, 'pbds.tgz'), entryPoints());
}

await main(async () => {
  const destination = temporaryFolder();
  const tarballs = await Promise.all(packages.map((target) => pack(target, destination)));
  for (const tarball of tarballs) {
    await step(`${basename(tarball)}: contents, publint and attw`, () => lintTarball(tarball));
  }
  const separate = await step('Install from tarballs', () => createProject(tarballs));
  await use(separate, '@pbds');
  await step('@pbds/*: the bundle of one container holds no other', () =>
    checkTreeShaking(separate),
  );

  // These take turns, since each packs into this checkout.
  for (const npm of NPM_VERSIONS) {
    await step(`The README's install from tarballs, with npm ${npm}`, () =>
      followReadme('@pbds', npm, root),
    );
  }
  const { cwd: clone } = await copyCheckout();
  const [umbrella] = await Promise.all(
    NPM_VERSIONS.map((npm) =>
      step(`The README's install from git, with npm ${npm}`, () =>
        followReadme('pbds', npm, clone),
      ),
    ),
  );
  await use(umbrella, 'pbds');
  await step('pbds/*: every export tree-shakes as it does from its package', () =>
    compareTreeShaking(separate, umbrella),
  );
  await step('pbds: contents, publint and attw', () => lintUmbrella(umbrella));
});
