import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseOptions } from '../src/harness/options.ts';
import { packageRoot } from '../src/harness/paths.ts';
import { planRaces } from '../src/harness/plan.ts';
import { addReply } from '../src/harness/race.ts';
import { Recorder } from '../src/harness/recorder.ts';
import { faultsOf, readResults, saveRows } from '../src/harness/results.ts';
import { loadBenchmarks } from '../src/suites/index.ts';
import { demo, row } from './fixtures.js';

function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'pbds-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'results.jsonl');
}

test.each(await loadBenchmarks())('the contenders of $name agree', { timeout: 60_000 }, (table) => {
  const data = table.data(Math.min(table.sizes[0] / (table.program ? 20 : 1), 2000));
  // A recorder throws if an answer differs from the one before.
  const recorder = new Recorder();
  for (const subject of Object.values({ ...table.ours, ...table.peers })) {
    table.round(table.prepare?.(subject, data) ?? subject, data, recorder);
  }
  expect(Object.values(recorder.reading().checksums).some(Boolean)).toBe(true);
});

test('the command measures a program in both modes, and saves it', { timeout: 120_000 }, () => {
  const file = scratchFile();
  const options = [
    'flood-fill',
    '-r',
    '2',
    '--node',
    process.execPath,
    '--save',
    '--results',
    file,
  ];
  const command = ['--import', 'tsx', 'src/main.ts', ...options];
  const { stdout, status } = spawnSync(process.execPath, command, { cwd: packageRoot });
  expect(String(stdout)).toMatch(/hash\/flood-fill +\| HashSet +\| Set of strings +\| [\d.]+×/);
  expect(status).toBe(0);
  expect(readResults(file).rows.map(({ phases }) => phases.run.samples.length)).toEqual([
    2, 2, 2, 2,
  ]);
});

describe('answers', () => {
  test('contenders that disagree or fail are named', () => {
    const wrong = row('slow', [1], { mode: 'mixed', checksums: { run: 8 } });
    const failed = row('fast', [], { checksums: {}, failure: 'exit 1' });
    expect(faultsOf([row('Ours', [1]), row('fast', [1])])).toEqual([]);
    expect(faultsOf([row('Ours', [1]), wrong, failed])).toEqual([
      'programs/demo, size 100, "run": Ours answers 7, but slow answers 8',
      'programs/demo, size 100: fast failed: exit 1',
    ]);
  });

  test('an answer that changes is refused, within a round and between rounds', () => {
    const recorder = new Recorder();
    recorder.time('run', 1, () => 1);
    expect(() => recorder.time('run', 1, () => 2)).toThrow('"run" answered 1, and then 2');
    const measured = row('Ours', [1]);
    addReply(measured, { phases: { run: { unit: 'ns', value: 3 } }, checksums: { run: 8 } });
    expect([measured.failure, measured.phases]).toEqual(['"run" answered 7, and then 8', {}]);
  });

  test('a round must give an answer', () => {
    expect(() => new Recorder().time('run', 1, () => NaN)).toThrow('must answer');
    expect(() => new Recorder().reading()).toThrow('checked no answer');
  });
});

test('saving replaces the tables that were measured again, and keeps the rest', () => {
  const file = scratchFile();
  const kept = [row('Ours', [3], { mode: 'mixed' }), row('Ours', [4], { runtime: 'Bun' })];
  saveRows(file, [row('Renamed', [1]), ...kept], { runtime: 'Bun' });
  saveRows(file, [row('Ours', [6])], { runtime: 'Node 24' });
  expect(readResults(file)).toEqual({
    environments: { Bun: { runtime: 'Bun' }, 'Node 24': { runtime: 'Node 24' } },
    rows: [...kept, row('Ours', [6])],
  });
});

describe('options', () => {
  const single = {
    ...demo,
    name: 'demo/keys',
    program: undefined,
    when: (name) => name !== 'slow',
  };
  const plan = (args) =>
    planRaces([demo, single], parseOptions(args.split(' ')).selection).map(
      ({ size, entrants }) =>
        `${size}: ${entrants.map(({ contender, mode }) => contender + (mode === 'mixed' ? '*' : ''))}`,
    );

  test.each([
    ['demo', ['100: Ours,fast,slow,Ours*,fast*,slow*', '100: Ours,fast']],
    ['keys,programs -m alone', ['100: Ours,fast,slow', '100: Ours,fast']],
    ['demo --against HEAD', ['100: Ours', '100: Ours']],
    ['keys -c our,slow -s 5e3 -m mixed', ['5000: Ours*']],
    ['--targets -c fast', ['100: fast,fast*']],
    ['--headline', ['100: Ours,fast,slow']],
  ])('%s', (args, races) => expect(plan(args)).toEqual(races));

  test.each([
    ['-s 1.5', '--size takes positive integers'],
    ['keys other', 'No name contains "other"'],
    ['--against HEAD --save', 'leave out --against'],
    ['--pairs 3', '--pairs needs --against'],
    ['-r 0', '--rounds takes positive integers'],
    ['-m both', '--mode is alone or mixed'],
    ['--save --flag=--jitless', 'default flags only'],
  ])('%s is refused', (args, message) => expect(() => plan(args)).toThrow(message));
});
