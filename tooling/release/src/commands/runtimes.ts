// Runs the smoke test on the packed packages in every supported runtime, fetching each as needed.
import assert from 'node:assert/strict';
import { provideChromium, runInBrowser } from '../browser.js';
import {
  addPrograms,
  addSmokeTest,
  assertSmokePassed,
  createProject,
  loadBothWays,
} from '../consumer.js';
import { main, run, step, temporaryFolder, type Place } from '../shell.js';
import { pack } from '../tarballs.js';
import { readPackages } from '../workspace.js';

/** Each runtime as an npm package, and the arguments that make it run a file. */
const RUNTIMES = [
  { name: 'node', major: 20, flags: [] },
  { name: 'node', major: 22, flags: [] },
  { name: 'node', major: 24, flags: [] },
  { name: 'bun', major: 1, flags: ['--no-install'] },
  { name: 'deno', major: 2, flags: ['run', '--cached-only'] },
];

const OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

async function smokeTest(project: Place, runtime: (typeof RUNTIMES)[number]): Promise<void> {
  const { name, major, flags } = runtime;
  // npx keeps each runtime in its own cache, where it cannot shadow the machine's Node.
  const launch = (...args: string[]): Promise<string> =>
    run(project, 'npx', '--yes', `--package=${name}@${major}`, '--', name, ...args);
  const [version] = /\d+\.\d+\.\d+/.exec(await launch('--version')) ?? ['unknown'];
  assert.ok(version.startsWith(`${major}.`), `Asked for ${name} ${major}, but got ${version}.`);

  await step(`${name} ${version}: import and require`, async () => {
    assertSmokePassed(await launch(...flags, 'smoke.mjs'));
    assertSmokePassed(await launch(...flags, 'smoke.cjs'));
    if (name !== 'node') return;
    await loadBothWays(project, '@pbds', await launch('--print', 'process.execPath'));
  });
  // Node 20 has no iterator helpers.
  if (name === 'node' && major === 20) return;
  await step(`${name} ${version}: the helpers of every iterator`, async () => {
    assert.match(await launch(...flags, 'iterators.mjs'), /^ok \d+ kinds/);
  });
}

await main(async () => {
  const destination = temporaryFolder();
  const tarballs = await Promise.all(readPackages().map((target) => pack(target, destination)));
  const project = await createProject(tarballs, OFFLINE);
  await addSmokeTest(project, '@pbds');
  addPrograms(project, 'iterators.mjs');

  for (const runtime of RUNTIMES) await smokeTest(project, runtime);

  const browser = await provideChromium();
  await step('Chromium, under a policy that forbids eval', async () => {
    assertSmokePassed(await runInBrowser(project, browser));
  });
});
