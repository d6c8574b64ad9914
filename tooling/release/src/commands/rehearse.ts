// Runs the real release script in a copy of the checkout, against a registry on loopback.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../consumer.js';
import { startLocalRegistry, type LocalRegistry } from '../local-registry.js';
import { publishedVersions, requireRegistry } from '../registry.js';
import { main, run, step, type Place } from '../shell.js';
import { commitAll, copyCheckout, readPackages, tagOf } from '../workspace.js';

const HEAP = '@pbds/heap';
const NOTE = 'Rehearse a release of one package.';

/** What a release may change about one package. */
interface State {
  readonly version: string;
  readonly published: string[];
  readonly tags: string[];
  readonly changelog: string;
}

async function readStates(copy: Place): Promise<Record<string, State>> {
  const states: Record<string, State> = {};
  for (const target of readPackages(copy.cwd)) {
    states[target.name] = {
      version: target.version,
      published: await publishedVersions(copy, target),
      tags: (await run(copy, 'git', 'tag', '--list', `${target.name}@*`)).split('\n').sort(),
      changelog: readFileSync(join(target.folder, 'CHANGELOG.md'), 'utf8'),
    };
  }
  return states;
}

async function release(copy: Place, { url }: LocalRegistry, ...flags: string[]): Promise<string> {
  await requireRegistry(url, copy, readPackages(copy.cwd));
  return run(copy, 'npm', 'run', 'release', '--', '--registry', url, ...flags);
}

async function releaseAll(copy: Place, registry: LocalRegistry): Promise<void> {
  // The whole suite takes minutes; the release of the heap shows that tests are run.
  await release(copy, registry, '--skip-tests');
  const states = await readStates(copy);
  for (const target of readPackages(copy.cwd)) {
    assert.deepEqual(states[target.name].published, [target.version]);
    assert.deepEqual(states[target.name].tags, [tagOf(target)]);
  }
}

async function releaseHeap(copy: Place, registry: LocalRegistry): Promise<void> {
  const { [HEAP]: before, ...othersBefore } = await readStates(copy);
  writeFileSync(join(copy.cwd, '.changeset/heap.md'), `---\n'${HEAP}': minor\n---\n\n${NOTE}\n`);
  await assert.rejects(release(copy, registry), /working tree has changes/);
  await commitAll(copy, 'Add a changeset');
  assert.match(await release(copy, registry), /✓ Test/);

  const { [HEAP]: after, ...othersAfter } = await readStates(copy);
  assert.deepEqual(othersAfter, othersBefore);
  assert.deepEqual(after.published, [before.version, after.version]);
  assert.deepEqual(after.tags, after.published.map((version) => `${HEAP}@${version}`).sort());
  assert.ok(after.changelog.includes(NOTE));
  assert.equal(await run(copy, 'git', 'tag', '--points-at', 'HEAD'), `${HEAP}@${after.version}`);
}

async function installHeap(registry: LocalRegistry): Promise<void> {
  const project = await createProject([HEAP], registry.env);
  const list = (folder: string): string[] =>
    readdirSync(join(project.cwd, folder)).filter((name) => !name.startsWith('.'));
  assert.deepEqual(list('node_modules'), ['@pbds']);
  assert.deepEqual(list('node_modules/@pbds'), ['core-policies', 'heap']);
  const program = `console.log(new (require('${HEAP}').PairingHeap)([3, 1, 2]).pop())`;
  assert.equal(await run(project, 'node', '--eval', program), '1');
}

await main(async () => {
  const { cwd } = await copyCheckout();
  await step('Set up a copy of the checkout', () => run({ cwd }, 'npm', 'run', 'setup'));

  const registry = await startLocalRegistry();
  const copy = { cwd, env: registry.env };
  try {
    await step('The first release publishes every package', () => releaseAll(copy, registry));
    await step('A changeset for the heap moves it alone', () => releaseHeap(copy, registry));
    await step('A release with no change publishes nothing', async () => {
      assert.match(await release(copy, registry), /has every version already/);
    });
    await step('Installing the heap brings only it and core', () => installHeap(registry));
  } finally {
    registry.stop();
  }
});
