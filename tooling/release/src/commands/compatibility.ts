// Compiles the released structure packages against today's built core, and runs their own tests.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, run, step, temporaryFolder, type Place } from '../shell.js';
import { releaseFolder, root, tool } from '../workspace.js';

/** The commit whose structure packages must run on every later core. */
const RELEASED = 'c75009f3b10d6ace661f0296be06fa1d785fd653';
const STRUCTURES = ['hash', 'heap', 'list-update', 'traits', 'tree', 'trie'];

/** The assertions of that commit that no longer hold, each by its file and its text. */
const WITHDRAWN = [
  // `root()` now works without a summary.
  [
    'tooling/conformance/src/scenarios/summaries.js',
    'assert.throws(() => container.root(), expected);',
  ],
  // Node loads the built core once, whatever `vi.resetModules` does.
  [
    'packages/traits/test/queries.test.js',
    'expect(second.naturalOrder).not.toBe(new BTreeMap().policies.compare);',
  ],
];

/** Slow test files about a structure's own insides, in which core plays no part. */
const SKIPPED = '**/{bundle,capacity,costs,hashing,large-pairing,shape,storage,tails}.test.js';

/** Writes out the released source and tests, with today's core as their dependency. */
async function checkOutReleased(): Promise<Place> {
  const [checkout, place] = [{ cwd: root }, { cwd: temporaryFolder() }];
  await run(checkout, 'git', 'cat-file', '-e', RELEASED).catch(() =>
    // A shallow clone lacks the commit.
    run(checkout, 'git', 'fetch', '--depth=1', 'origin', RELEASED),
  );
  const archive = join(place.cwd, 'released.tar');
  const packages = STRUCTURES.map((name) => `packages/${name}`);
  const paths = [...packages, 'tooling/conformance', 'tsconfig.base.json'];
  await run(checkout, 'git', 'archive', `--output=${archive}`, RELEASED, ...paths);
  await run(place, 'tar', '-xf', archive);

  for (const [file, assertion] of WITHDRAWN) {
    const text = readFileSync(join(place.cwd, file), 'utf8');
    assert.ok(text.includes(assertion), `${file} lacks ${assertion}`);
    writeFileSync(join(place.cwd, file), text.replace(assertion, ''));
  }

  mkdirSync(join(place.cwd, 'node_modules/@pbds'), { recursive: true });
  const dependencies = {
    '@pbds/core-policies': join(root, 'packages/core-policies'),
    '@pbds/conformance': join(place.cwd, 'tooling/conformance'),
    'fast-check': join(releaseFolder, 'node_modules/fast-check'),
    vitest: join(releaseFolder, 'node_modules/vitest'),
  };
  for (const [name, folder] of Object.entries(dependencies)) {
    symlinkSync(folder, join(place.cwd, 'node_modules', name));
  }
  return place;
}

async function compile(place: Place): Promise<void> {
  const config = { extends: './tsconfig.base.json', include: ['packages/*/src'] };
  writeFileSync(join(place.cwd, 'tsconfig.json'), JSON.stringify(config));
  await run(place, tool('tsc'));
}

async function test(place: Place): Promise<void> {
  const alias = Object.fromEntries(
    STRUCTURES.map((name) => [`@pbds/${name}`, join(place.cwd, 'packages', name, 'src/index.ts')]),
  );
  const test = {
    alias,
    include: ['packages/*/test/*.test.js'],
    exclude: [SKIPPED],
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  };
  writeFileSync(join(place.cwd, 'vitest.config.mjs'), `export default ${JSON.stringify({ test })}`);
  await run(place, tool('vitest'), 'run', '--reporter=dot');
}

await main(async () => {
  const released = await checkOutReleased();
  await step("The released packages compile against today's core", () => compile(released));
  await step("They pass their own tests on today's core", () => test(released));
});
