// Holds today's code to each released commit, in two ways. The commit's own tests run on today's
// packages. And its structure packages are compiled against today's core, and tested on it.
//
// Arguments choose among the runs, by a commit's first characters or by `packages` or `core`.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { RELEASES, type Edit, type Release, type Tests } from '../baseline.js';
import { main, run, step, temporaryFolder, type Place } from '../shell.js';
import { readPackages, releaseFolder, root, tool } from '../workspace.js';

const [CORE, ...STRUCTURES] = readPackages().map(({ folder }) => basename(folder));

/** What the released tests import from npm, by the folder that has it installed today. */
const LIBRARIES = {
  [releaseFolder]: ['fast-check', 'vitest'],
  [join(root, 'packages/traits')]: ['chai', 'chai-5', 'expect', 'vitest-3-utils'],
  [join(root, 'packages/tree')]: ['@reduxjs/toolkit'],
};

/** Slow test files about a structure's own insides, in which core plays no part. */
const WITHOUT_CORE = '**/{bundle,capacity,costs,hashing,large-pairing,shape,storage,tails}.test.js';

const sourceOf = (checkout: string, name: string, entry = 'index'): string =>
  join(checkout, 'packages', name, 'src', `${entry}.ts`);

function link({ cwd }: Place, name: string, folder: string): void {
  const path = join(cwd, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(folder, path);
}

function edit({ cwd }: Place, [file, text, replacement = '']: Edit): void {
  const source = readFileSync(join(cwd, file), 'utf8');
  assert.ok(source.includes(text), `${file} lacks ${text}`);
  writeFileSync(join(cwd, file), source.replace(text, replacement));
}

/** Writes out a release's structure packages and all its tests. */
async function checkOut(commit: string, edits: Edit[]): Promise<Place> {
  const [checkout, place] = [{ cwd: root }, { cwd: temporaryFolder() }];
  await run(checkout, 'git', 'cat-file', '-e', commit).catch(() =>
    // A shallow clone lacks the commit.
    run(checkout, 'git', 'fetch', '--depth=1', 'origin', commit),
  );
  const archive = join(place.cwd, 'released.tar');
  const structures = STRUCTURES.map((name) => `packages/${name}`);
  const paths = [
    ...structures,
    `packages/${CORE}/test`,
    'tooling/conformance',
    'tsconfig.base.json',
  ];
  await run(checkout, 'git', 'archive', `--output=${archive}`, commit, ...paths);
  await run(place, 'tar', '-xf', archive);
  for (const each of edits) edit(place, each);

  link(place, '@pbds/conformance', join(place.cwd, 'tooling/conformance'));
  for (const [folder, names] of Object.entries(LIBRARIES)) {
    for (const name of names) link(place, name, join(folder, 'node_modules', name));
  }
  return place;
}

/** Runs the tests of a checkout, less the withdrawn ones. */
async function test(
  place: Place,
  alias: object,
  withdrawn: Tests[],
  exclude: string[] = [],
): Promise<void> {
  const titles: string[] = [];
  for (const [file, ...own] of withdrawn) {
    const source = readFileSync(join(place.cwd, 'packages', file), 'utf8');
    for (const title of own) assert.ok(source.includes(title), `${file} lacks "${title}"`);
    if (own.length === 0) exclude.push(`packages/${file}`);
    titles.push(...own.map((title) => title.replace(/[^\w ]/g, '\\$&')));
  }
  const test = {
    alias,
    include: ['packages/*/test/*.test.js'],
    exclude,
    testNamePattern: titles.length > 0 ? `^(?!.*(${titles.join('|')}))` : undefined,
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  };
  writeFileSync(join(place.cwd, 'vitest.config.mjs'), `export default ${JSON.stringify({ test })}`);
  await run(place, tool('vitest'), 'run', '--reporter=dot');
}

/** A module with those exports of today's package that the release had, since tests list them. */
function facadeOf({ cwd }: Place, name: string): string {
  const { metafile } = buildSync({
    entryPoints: [sourceOf(cwd, name)],
    bundle: true,
    packages: 'external',
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ exports }] = Object.values(metafile.outputs);
  const facade = join(cwd, `${name}.js`);
  writeFileSync(facade, `export { ${exports} } from ${JSON.stringify(sourceOf(root, name))};`);
  return facade;
}

async function testTodaysPackages({ commit, packages }: Release): Promise<void> {
  const place = await checkOut(commit, packages.edits);
  const alias = {
    [`@pbds/${CORE}/authoring`]: sourceOf(root, CORE, 'authoring'),
    [`@pbds/${CORE}`]: sourceOf(root, CORE),
    ...Object.fromEntries(STRUCTURES.map((name) => [`@pbds/${name}`, facadeOf(place, name)])),
  };
  await test(place, alias, packages.tests);
}

async function testTodaysCore({ commit, core }: Release): Promise<void> {
  const place = await checkOut(commit, core.edits);
  link(place, `@pbds/${CORE}`, join(root, 'packages', CORE));
  const config = { extends: './tsconfig.base.json', include: ['packages/*/src'] };
  writeFileSync(join(place.cwd, 'tsconfig.json'), JSON.stringify(config));
  await run(place, tool('tsc'));
  const alias = Object.fromEntries(
    STRUCTURES.map((name) => [`@pbds/${name}`, sourceOf(place.cwd, name)]),
  );
  // Core's own tests belong to the other run.
  await test(place, alias, core.tests, [WITHOUT_CORE, `packages/${CORE}/**`]);
}

const RUNS = {
  packages: ["its tests pass on today's packages", testTodaysPackages],
  core: ["its structure packages compile and pass their tests on today's core", testTodaysCore],
} as const;

await main(async () => {
  const words = process.argv.slice(2).filter((word) => word !== '--');
  const chosen = RELEASES.flatMap((release) =>
    Object.entries(RUNS)
      .filter(([name]) => words.every((word) => word === name || release.commit.startsWith(word)))
      .map(([, [title, check]]) => ({ release, title, check })),
  );
  assert.notEqual(chosen.length, 0, `No run matches "${words.join(' ')}".`);
  for (const { release, title, check } of chosen) {
    await step(`${release.commit.slice(0, 7)}: ${title}`, () => check(release));
  }
});
