// What a release records in git: the version commit and the tags, here and on the remote.
import { join } from 'node:path';
import { publishedCommit } from './registry.js';
import { run, step } from './shell.js';
import { root, tagOf, type Package } from './workspace.js';

const checkout = { cwd: root };
const git = (...args: string[]): Promise<string> => run(checkout, 'git', ...args);

/** The remote that the branch follows, else `origin`, else the only one. There may be none. */
async function findRemote(): Promise<string | undefined> {
  const remotes = (await git('remote')).split('\n').filter(Boolean);
  const branch = await git('branch', '--show-current');
  const followed = await git('config', '--default=origin', `branch.${branch}.remote`);
  return remotes.includes(followed) ? followed : remotes[0];
}

/**
 * Throws if the remote's branch has a commit that this checkout lacks. A rerun of a workflow is
 * such a checkout once the first run has pushed its version commit.
 */
export async function requireUpToDate(): Promise<void> {
  const remote = await findRemote();
  if (remote === undefined) return;
  const branch = await git('branch', '--show-current');
  const [tip] = (await git('ls-remote', remote, `refs/heads/${branch}`)).split('\t');
  if (tip === '') return;
  await git('merge-base', '--is-ancestor', tip, 'HEAD').catch(() => {
    throw new Error(
      `${remote}/${branch} has commits that this checkout lacks. Pull them, or start a new run of the workflow.`,
    );
  });
}

/** The source files of a package that differ from those at its present version's tag, if it has one. */
export async function changesSinceTag(target: Package): Promise<string[]> {
  if ((await git('tag', '--list', tagOf(target))) === '') return [];
  const source = join(target.folder, 'src');
  const files = await git(
    'diff',
    '--name-only',
    `refs/tags/${tagOf(target)}`,
    'HEAD',
    '--',
    source,
  );
  return files.split('\n').filter(Boolean);
}

/** Pushes the branch, so that no version is published whose commit could still be lost. */
export async function pushCommit(): Promise<void> {
  const remote = await findRemote();
  if (remote === undefined) return console.log('There is no git remote, so nothing is pushed.');
  await step('Push the version commit', () => git('push', remote, 'HEAD')).catch((error: Error) => {
    throw new Error(`${error.message}\n\nNothing was published. Mend the cause and release again.`);
  });
}

/** Pushes the tags of the packages' present versions. */
export async function pushTags(packages: readonly Package[]): Promise<void> {
  const remote = await findRemote();
  if (remote === undefined) return;
  const tags = packages.map((target) => `refs/tags/${tagOf(target)}`);
  await step('Push the tags', () => git('push', remote, ...tags));
}

/** Tags a commit with a package's name and version. */
export async function addTag(target: Package, commit: string): Promise<void> {
  await git('tag', '--annotate', '--message', tagOf(target), tagOf(target), commit);
}

/** The commit that a version was published from or, if that is unknown, the one that set it. */
async function commitOf(target: Package): Promise<string> {
  const published = await publishedCommit(checkout, target);
  const manifest = join(target.folder, 'package.json');
  const known = published && (await git('rev-list', '--ignore-missing', '-1', published, '--'));
  return known || git('log', '-1', '--format=%H', '-G"version":', '--', manifest);
}

/** Completes an interrupted release: gives each published version its tag, here and on the remote. */
export async function addMissingTags(published: readonly Package[]): Promise<void> {
  if (published.length === 0) return;
  const remote = await findRemote();
  if (remote !== undefined) await git('fetch', '--tags', remote);
  for (const target of published) {
    if ((await git('tag', '--list', tagOf(target))) !== '') continue;
    await step(`Add the missing tag ${tagOf(target)}`, async () => {
      await addTag(target, await commitOf(target));
    });
  }
  await pushTags(published);
}
