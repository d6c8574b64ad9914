import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { randomIntegers, shuffled } from '../src/data.ts';
import { formatAmount } from '../src/harness/format.ts';
import { parseOptions } from '../src/harness/options.ts';
import { planRaces } from '../src/harness/plan.ts';
import { addReply } from '../src/harness/race.ts';
import { Recorder } from '../src/harness/recorder.ts';
import { disagreements, readResults, saveRows } from '../src/harness/results.ts';
import { median, spread } from '../src/harness/statistics.ts';
import { Figures, judge } from '../src/harness/targets.ts';
import { benchmark, environment, row } from './fixtures.js';

describe('statistics', () => {
  test('the median sorts numerically, and averages the middle of an even count', () => {
    expect(median([100, 9, 20])).toBe(20);
    expect(median([100, 9, 20, 10])).toBe(15);
  });

  test('the spread is half the range over the median, and needs two samples', () => {
    expect(spread([8, 10, 14])).toBeCloseTo(0.3);
    expect(spread([8])).toBeUndefined();
  });

  test('amounts change unit where rounding would give four digits', () => {
    expect([999, 999.7, 1_234_567].map((amount) => formatAmount(amount, 'ns'))).toEqual([
      '999 ns',
      '1 µs',
      '1.23 ms',
    ]);
  });
});

test('data is distinct and repeatable', () => {
  const integers = randomIntegers(50_000);
  expect(new Set(integers).size).toBe(50_000);
  expect(randomIntegers(100)).toEqual(integers.slice(0, 100));
  expect(shuffled(integers)).not.toEqual(integers);
  expect(new Set(shuffled(integers)).size).toBe(50_000);
});

describe('checksums', () => {
  test('contenders that disagree are named, across modes too', () => {
    const wrong = row('slow', 1, { mode: 'mixed', checksums: { get: 8 } });
    expect(disagreements([row('Ours', 1), row('fast', 1)])).toEqual([]);
    expect(disagreements([row('Ours', 1), wrong])).toEqual([
      'demo/keys, size 100, "get": Ours answers 7, but slow answers 8',
    ]);
    expect(disagreements([row('Ours', 1), { ...wrong, size: 1000 }])).toEqual([]);
  });

  test('an answer that changes between passes is refused', () => {
    const recorder = new Recorder();
    recorder.time('get', 1, () => 1);
    expect(() => recorder.time('get', 1, () => 2)).toThrow('"get" answered 1, and then 2');
  });

  test('an answer that changes between rounds fails the row and drops its figures', () => {
    const measured = row('Ours', 1);
    addReply(measured, { phases: { get: { unit: 'ns', value: 2 } }, checksums: { get: 7 } });
    expect(measured.phases.get.samples).toEqual([1, 2]);
    addReply(measured, { phases: { get: { unit: 'ns', value: 3 } }, checksums: { get: 8 } });
    expect(measured.failure).toBe('"get" answered 7, and then 8');
    expect(measured.phases).toEqual({});
  });

  test.each([NaN, undefined])('%s is no answer', (answer) => {
    expect(() => new Recorder().time('get', 1, () => answer)).toThrow('must answer');
  });

  test('a round must check something', () => {
    expect(() => new Recorder().reading()).toThrow('checked no answer');
  });
});

test('a round reports its total time over its total operations', () => {
  const recorder = new Recorder();
  recorder.record('get', 10, 100, 0);
  recorder.record('get', 30, 700, 0);
  expect(recorder.reading().phases).toEqual({ get: { unit: 'ns', value: 20 } });
});

test('saving replaces the rows that were measured again and keeps the rest', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pbds-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'results.jsonl');
  const kept = [row('fast', 2), row('Ours', 3, { mode: 'mixed' }), row('Ours', 4, { size: 1000 })];
  saveRows(file, [row('Ours', 1), ...kept], environment('20.0.0'));
  saveRows(file, [row('Ours', 5, { node: 24 })], environment('24.0.0'));
  saveRows(file, [row('Ours', 6)], environment('20.1.0'));
  expect(readResults(file)).toEqual({
    environments: { 20: environment('20.1.0'), 24: environment('24.0.0') },
    rows: [row('Ours', 6), ...kept, row('Ours', 5, { node: 24 })],
  });
});

describe('targets', () => {
  const rows = [
    row('Ours', 10),
    row('fast', 20),
    row('slow', 50),
    row('native', 5),
    row('Ours', 40, { size: 1000 }),
    row('Ours', 12, { mode: 'mixed' }),
  ];
  const verdict = (goal, measured = rows) =>
    judge(new Figures(benchmark, measured), {
      contender: 'Ours',
      phase: 'get',
      size: 100,
      ...goal,
    });

  test.each([
    [{ faster: 2 }, '2.00× fast', true],
    [{ faster: 2.1 }, '2.00× fast', false],
    [{ faster: 1, than: ['native'] }, '0.50× native', false],
    [{ atMost: 10 }, '10 ns', true],
    [{ atMost: 9 }, '10 ns', false],
    [{ size: 1000, atMost: 3, times: { size: 100 } }, '4.00×', false],
    [{ mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } }, '1.20×', true],
    [{ held: true }, 'held', true],
    [{ size: 1000, faster: 1 }, 'not measured', undefined],
    [{ size: 5, held: true }, 'not measured', undefined],
  ])('%j gives %s', (goal, measured, reached) => {
    expect(verdict(goal)).toMatchObject({ measured, reached });
  });

  test('a win stays open until every peer has run', () => {
    expect(verdict({ faster: 2 }, [row('Ours', 10), row('slow', 50)]).reached).toBeUndefined();
  });

  test('a process that died has not held its keys', () => {
    const died = row('Ours', 0, { phases: {}, failure: 'out of memory' });
    expect(verdict({ held: true }, [died])).toMatchObject({ reached: false });
  });
});

describe('options', () => {
  const plan = (...args) =>
    planRaces([benchmark], parseOptions(args).selection).map(
      ({ size, entrants }) =>
        `${size}: ${entrants.map(({ contender, mode }) => contender + (mode === 'mixed' ? '*' : ''))}`,
    );

  test.each([
    [[], ['100: Ours,Ours*,fast,slow,native', '1000: Ours,fast,native']],
    [['other'], []],
    [
      ['keys', '-c', 'our,slow', '-m', 'alone'],
      ['100: Ours,slow', '1000: Ours'],
    ],
    [['-s', '5e3', '-m', 'mixed'], ['5000: Ours*']],
    [['--targets'], ['100: Ours,Ours*,fast,slow']],
    [['--headline'], ['100: Ours,fast,slow']],
  ])('%j', (args, races) => expect(plan(...args)).toEqual(races));

  test.each([
    [['-s', '1.5'], '--size takes positive integers'],
    [['-r', '0'], '--rounds takes positive integers'],
    [['-m', 'both'], '--mode is alone or mixed'],
    [['--save', '--flag=--jitless'], 'default flags only'],
  ])('%j is refused', (args, message) => expect(() => plan(...args)).toThrow(message));
});
