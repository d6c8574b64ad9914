import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyProject, type Prefix } from './consumer.js';
import { pathWith, run, type Place } from './shell.js';
import { root } from './workspace.js';

/** The shell block of the README that installs the packages under `prefix`. */
function installCommands(prefix: Prefix): string {
  const blocks = readFileSync(join(root, 'README.md'), 'utf8').match(/(?<=```sh\n)[^`]+/g) ?? [];
  const mark = prefix === 'pbds' ? 'git+file:' : '.tgz';
  const block = blocks.find((commands) => commands.includes(mark));
  assert.ok(block, `The README has no install command with "${mark}".`);
  return block;
}

/** Runs the README's own commands in a new project, with one major version of npm. */
export async function followReadme(prefix: Prefix, npm: number, clone: string): Promise<Place> {
  // npm 12 does not start on Node 20.
  const project = emptyProject({
    PATH: await pathWith(`npm@${npm}`, `node@${npm < 12 ? 20 : 24}`),
  });
  assert.equal(parseInt(await run(project, 'npm', '--version')), npm);
  await run(project, 'bash', '-ec', installCommands(prefix).replaceAll('/path/to/pbds', clone));
  const program = `new (require('${prefix}/tree').BTreeSet)([3, 1, 2]).first().key`;
  assert.equal(await run(project, 'node', '--print', program), '1');
  return project;
}
