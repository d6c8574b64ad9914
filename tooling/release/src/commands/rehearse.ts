// Runs the real release script, and its failures, against a registry and a remote on this machine.
import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createProject } from '../consumer.js';
import { startLocalRegistry } from '../local-registry.js';
import { publishedVersions } from '../registry.js';
import { main, run, step, temporaryFolder } from '../shell.js';
import { Stage } from '../stage.js';
import { pack, packWith } from '../tarballs.js';
import { commitAll, readPackages, tagOf } from '../workspace.js';

const CORE = '@pbds/core-policies';
const HEAP = '@pbds/heap';
const NOTE = 'Rehearse a release of one package.';

/** What the registry and the remote hold, each as a sorted list of `name@version`. */
async function readState({ copy, remote }: Stage): Promise<Record<'published' | 'tags', string[]>> {
  const published = await Promise.all(
    readPackages(copy.cwd).map(async (target) =>
      (await publishedVersions(copy, target)).map((version) => tagOf({ ...target, version })),
    ),
  );
  const tags = await run(remote, 'git', 'tag', '--list');
  return { published: published.flat().sort(), tags: tags.split('\n').sort() };
}

function heapTag({ copy }: Stage): string {
  return tagOf(readPackages(copy.cwd).find(({ name }) => name === HEAP)!);
}

async function pushChangeset(stage: Stage, name = HEAP): Promise<void> {
  const changeset = `---\n'${name}': minor\n---\n\n${NOTE}\n`;
  writeFileSync(join(stage.copy.cwd, `.changeset/${basename(name)}.md`), changeset);
  await assert.rejects(stage.release(), /working tree has changes/);
  await commitAll(stage.copy, 'Add a changeset');
  await stage.git('push');
}

async function releaseAll(stage: Stage): Promise<void> {
  // The whole suite takes minutes; the release of the heap shows that tests are run.
  await stage.release('--skip-tests');
  const versions = readPackages(stage.copy.cwd).map(tagOf).sort();
  assert.deepEqual(await readState(stage), { published: versions, tags: versions });
}

async function refuseOlderCore({ copy }: Stage): Promise<void> {
  const [core, structure] = readPackages(copy.cwd);
  const destination = temporaryFolder();
  const older = await packWith({ version: '0.0.0' }, core, destination);
  const tarballs = [older, await pack(structure, destination)];
  // Where the registry has the right core, npm installs that one too.
  const empty = await startLocalRegistry();
  await assert
    .rejects(createProject(tarballs, empty.env), ({ message }: Error) =>
      message.includes(`'${CORE}@^${core.version}'`),
    )
    .finally(empty.stop);
}

async function rejectCommit(stage: Stage): Promise<void> {
  const before = await readState(stage);
  await pushChangeset(stage);
  await stage.rejecting('refs/heads/', () =>
    assert.rejects(stage.release('--skip-tests'), /Nothing was published/),
  );
  assert.deepEqual(await readState(stage), before);
  await stage.discardUnpushed();
}

async function rejectTags(stage: Stage): Promise<void> {
  const { published, tags } = await readState(stage);
  // Versions that are tagged already leave nothing to push, so only the new tag is rejected.
  await stage.rejecting('refs/tags/', () =>
    assert.rejects(stage.releaseFromWorkflow(), /✗ Push the tags[^]*✓ Test/),
  );
  await stage.discardUnpushed();
  const tag = heapTag(stage);
  assert.deepEqual(await readState(stage), { published: [...published, tag].sort(), tags });
  const changelog = readFileSync(join(stage.copy.cwd, 'packages/heap/CHANGELOG.md'), 'utf8');
  assert.ok(changelog.includes(NOTE));
  const repository = await run(stage.copy, 'npm', 'view', tag, 'repository.url');
  assert.equal(repository, 'git+https://example.invalid/owner/pbds.git');
}

async function rerunOnOldCommit(stage: Stage): Promise<void> {
  await stage.git('reset', '--hard', 'HEAD~');
  await assert.rejects(stage.release(), /start a new run/);
  await stage.discardUnpushed();
}

async function rerun(stage: Stage): Promise<void> {
  const { published } = await readState(stage);
  const released = await stage.git('rev-parse', 'HEAD');
  assert.equal(await run(stage.copy, 'npm', 'view', heapTag(stage), 'gitHead'), released);
  await stage.git('commit', '--allow-empty', '--message', 'Go on working');
  await stage.git('push');
  assert.match(await stage.release(), /has every version already/);
  assert.deepEqual(await readState(stage), { published, tags: published });
  assert.equal(await run(stage.remote, 'git', 'tag', '--points-at', released), heapTag(stage));
}

async function refuseChangedCore(stage: Stage): Promise<void> {
  const [core] = readPackages(stage.copy.cwd);
  appendFileSync(join(core.folder, 'src/index.ts'), '// A change.\n');
  await pushChangeset(stage);
  const commit = await stage.git('rev-parse', 'HEAD');
  await assert.rejects(stage.release(), /Core has changed since[^]*src\/index\.ts/);
  assert.equal(await stage.git('rev-parse', 'HEAD'), commit);
}

async function releaseByHand(stage: Stage): Promise<void> {
  const { published } = await readState(stage);
  await pushChangeset(stage, CORE);
  await stage.releaseWithPassword();
  const [core] = readPackages(stage.copy.cwd);
  const versions = [...published, tagOf(core), heapTag(stage)].sort();
  assert.deepEqual(await readState(stage), { published: versions, tags: versions });
  const required = await run(stage.copy, 'npm', 'view', heapTag(stage), 'dependencies', '--json');
  assert.deepEqual([JSON.parse(required)].flat(), [{ [CORE]: `^${core.version}` }]);
}

async function installHeap({ registry }: Stage): Promise<void> {
  const project = await createProject([HEAP], registry.env);
  const list = (folder: string): string[] =>
    readdirSync(join(project.cwd, folder)).filter((name) => !name.startsWith('.'));
  assert.deepEqual(list('node_modules'), ['@pbds']);
  assert.deepEqual(list('node_modules/@pbds'), ['core-policies', 'heap']);
  const program = `console.log(new (require('${HEAP}').PairingHeap)([3, 1, 2]).pop())`;
  assert.equal(await run(project, 'node', '--eval', program), '1');
}

/** Each scene starts where the one before it ended. */
const SCENES = {
  'The first release publishes and tags every package': releaseAll,
  'A package cannot be installed with only an older core': refuseOlderCore,
  'When the version commit is rejected, nothing is published': rejectCommit,
  'The next run publishes the heap alone, as a trusted publisher, but its tag is rejected':
    rejectTags,
  'A rerun on the commit before the version commit is refused': rerunOnOldCommit,
  'A new run publishes nothing, and tags the commit that was published': rerun,
  'A release is refused while a changed core has no new version': refuseChangedCore,
  'With a version for core, it publishes those two, and asks for the one-time password':
    releaseByHand,
  'Installing the heap brings only it and core': installHeap,
};

await main(async () => {
  const stage = await step('Set up a copy of the checkout', () => Stage.create());
  try {
    for (const [title, scene] of Object.entries(SCENES)) await step(title, () => scene(stage));
  } finally {
    stage.registry.stop();
  }
});
