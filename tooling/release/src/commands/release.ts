// Applies the pending changesets, then checks, publishes and tags each version that the registry
// lacks. The commit is pushed before anything is published, and the registry is the record of what
// is done, so an interrupted release can be run again from any clone.
import { existsSync, readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import getReleasePlan from '@changesets/get-release-plan';
import { checkReports } from '../api-reports.js';
import {
  addMissingTags,
  addTag,
  changesSinceTag,
  pushCommit,
  pushTags,
  requireUpToDate,
} from '../history.js';
import { publish, publishedVersions, requireRegistry } from '../registry.js';
import { main, run, step, temporaryFolder } from '../shell.js';
import { lintTarball, packWith } from '../tarballs.js';
import { commitAll, readPackages, root, tagOf, tool, type Package } from '../workspace.js';

const checkout = { cwd: root };

/**
 * A package is tested on the core in this checkout, and its tarball requires that core's version.
 * If the registry has other code under that version, the package is installed with the wrong core.
 */
async function requireVersionForCore(): Promise<void> {
  const [core] = readPackages();
  const changes = await changesSinceTag(core);
  if (changes.length === 0) return;
  const { releases } = await getReleasePlan(root);
  if (releases.some(({ name, type }) => name === core.name && type !== 'none')) return;
  throw new Error(
    `Core has changed since ${tagOf(core)}, but gets no new version. ` +
      `Add one with \`npm run changeset\`. The changes are in:\n${changes.join('\n')}`,
  );
}

async function applyChangesets(): Promise<void> {
  if (!(await readdir(join(root, '.changeset'))).some((file) => file.endsWith('.md'))) return;
  await step('Apply the changesets', async () => {
    await run(checkout, tool('changeset'), 'version');
    await commitAll(checkout, 'Version the packages');
  });
}

/** The packages whose present version the registry has, and those whose version it lacks. */
async function askRegistry(): Promise<{ published: Package[]; unpublished: Package[] }> {
  const packages = readPackages();
  const versions = await Promise.all(packages.map((each) => publishedVersions(checkout, each)));
  const published = packages.filter(({ version }, index) => versions[index].includes(version));
  return { published, unpublished: packages.filter((each) => !published.includes(each)) };
}

function requireChangelog(target: Package): void {
  const changelog = join(target.folder, 'CHANGELOG.md');
  if (
    !existsSync(changelog) ||
    !readFileSync(changelog, 'utf8').includes(`## ${target.version}\n`)
  ) {
    throw new Error(`${tagOf(target)} has no changelog entry. Add one with \`npm run changeset\`.`);
  }
}

async function test(packages: readonly Package[]): Promise<void> {
  const folders = packages.map(({ folder }) => `${relative(root, folder)}/`);
  await run(checkout, 'npm', 'run', 'test:types');
  await run(checkout, 'npm', 'run', 'test:unit', '--', ...folders);
}

/** Where a package comes from, as fields of its manifest. */
async function originOf({ folder }: Package): Promise<object> {
  const gitHead = await run(checkout, 'git', 'rev-parse', 'HEAD');
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  if (!server || !name) return { gitHead };
  // npm refuses a trusted publish with provenance unless this names the workflow's repository.
  const url = `git+${server}/${name}.git`;
  return { gitHead, repository: { type: 'git', url, directory: relative(root, folder) } };
}

await main(async () => {
  const { registry, 'skip-tests': skipTests } = parseArgs({
    options: { registry: { type: 'string' }, 'skip-tests': { type: 'boolean' } },
  }).values;
  if (!registry) throw new Error('Name the registry: npm run release -- --registry <url>');
  await requireRegistry(registry, checkout, readPackages());
  if ((await run(checkout, 'git', 'status', '--porcelain')) !== '') {
    throw new Error('The working tree has changes. Commit them, so that the tags name the code.');
  }
  await requireUpToDate();

  // This comes first, since the changesets may move a package on from an untagged version.
  await addMissingTags((await askRegistry()).published);
  await requireVersionForCore();
  await applyChangesets();
  const { unpublished: changed } = await askRegistry();
  if (changed.length === 0) return console.log('The registry has every version already.');
  changed.forEach(requireChangelog);

  await step('Build', () => run(checkout, 'npm', 'run', 'build'));
  await step('Check the bundle sizes', () => run(checkout, 'npm', 'run', 'check:size'));
  if (!skipTests) await step('Test', () => test(changed));

  // Nothing is published until everything has passed, and then the very files that passed.
  const destination = temporaryFolder();
  const tarballs = new Map<Package, string>();
  for (const target of changed) {
    await step(`Check ${tagOf(target)}`, async () => {
      await checkReports(target);
      const tarball = await packWith(await originOf(target), target, destination);
      await lintTarball(tarball);
      tarballs.set(target, tarball);
    });
  }

  await pushCommit();
  for (const [target, tarball] of tarballs) {
    await step(`Publish ${tagOf(target)}`, () => publish(checkout, tarball));
    await addTag(target, 'HEAD');
  }
  await pushTags(changed);
});
