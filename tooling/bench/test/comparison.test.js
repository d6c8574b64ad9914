import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { compareBuilds, comparisonLines } from '../src/harness/comparison.ts';
import { prepareOtherBuild, standIn } from '../src/harness/other-build.ts';
import { packageRoot } from '../src/harness/paths.ts';
import { demo, row } from './fixtures.js';

test('the command compares two builds', { timeout: 120_000 }, () => {
  const options = ['flood-fill', '--against=HEAD', '-p1', '-r2', '--node', process.execPath];
  const command = ['--import', 'tsx', 'src/main.ts', ...options];
  const { stdout, status } = spawnSync(process.execPath, command, { cwd: packageRoot });
  expect(String(stdout)).toMatch(/hash\/flood-fill +\| HashSet +(\| [\d.]+ m?s +){2}\| [\d.]+×/);
  expect(status).toBe(0);
});

test('the builds take turns, in fresh processes, and at going first', async () => {
  const turns = [];
  const starter = (build, value) => () => ({
    round() {
      turns.push(build);
      return { phases: { run: { unit: 'ns', value } }, checksums: { run: 7 } };
    },
    stop: () => turns.push('.'),
  });
  const start = { today: starter('T', 10), other: starter('O', 25) };
  const race = { benchmark: demo, size: 100, rounds: 2 };
  const found = await compareBuilds(race, { contender: 'Ours', mode: 'alone' }, 'Node', 2, start);
  expect(turns.join('')).toBe('TOTO..OTOT..');
  expect(comparisonLines(found, 'abc')).toEqual([['demo', 'Ours', '10 ns', '25 ns', '2.50×']]);
});

test.each([
  [{ failure: 'exit 1' }, 'abc cannot run it (exit 1)'],
  [{ checksums: { run: 8 } }, "abc answers 8, but today's build 7"],
])('a build with %o gets no ratio', (changes, remark) => {
  const comparison = { today: row('Ours', [1]), other: row('Ours', [2], changes) };
  expect(comparisonLines(comparison, 'abc')).toEqual([['demo', 'Ours', '', '', remark]]);
});

test('an export that the other build lacks loads, and throws when it is used', () => {
  const Later = new Function(`${standIn('Later').replace('export', '')} return Later;`)();
  const policy = Later();
  expect(() => policy.compare).toThrow('it has no Later');
  expect(() => new Later()).toThrow('it has no Later');
});

test('an unknown commit is refused', () => {
  expect(() => prepareOtherBuild('no-such-commit')).toThrow('git knows no "no-such-commit"');
});
