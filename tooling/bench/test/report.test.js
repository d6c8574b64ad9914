import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Figures } from '../src/harness/targets.ts';
import { testConclusion } from '../src/report/conclusions.ts';
import { originalConclusions } from '../src/report/original.ts';
import { renderPage } from '../src/report/page.ts';
import { benchmark, environment, row } from './fixtures.js';

const rows = [
  row('Ours', 10),
  row('fast', 15),
  row('slow', 50),
  row('Ours', 40, { size: 1000 }),
  row('fast', 20, { size: 1000 }),
  row('native', 41, { size: 1000 }),
];

describe('the page', () => {
  const newer = [row('Ours', 5), row('fast', 15), row('slow', 50)].map((old) => ({
    ...old,
    node: 24,
  }));
  const { markdown, plots } = renderPage([benchmark], {
    environments: { 20: environment('20.0.0'), 24: environment('24.0.0') },
    rows: [...rows, ...newer, row('dropped', 1)],
  });
  const section = (title) => markdown.split('\n## ').find((part) => part.startsWith(title));

  test('states missed and unmeasured targets', () => {
    expect(section('Targets')).toContain('Reached: 0 of 2. Short: 1. Not measured: 1.');
    expect(section('Targets')).toContain('| 1.50× fast | **no** |');
  });

  test('lists the losses that have no target, and no wins among them', () => {
    expect(section('Where a peer wins')).toContain('| get | 1,000 | Ours | fast | 0.50× |');
    expect(section('Where a peer wins')).not.toContain('| 100 |');
  });

  test('judges another Node by its own rows', () => {
    expect(section('On Node 24')).toContain('| 3.00× fast | yes |');
  });

  test('links a plot that names the contenders', () => {
    expect(markdown).toContain('(plots/demo-keys.svg)');
    expect(plots.get('demo-keys.svg')).toContain('>fast</text>');
    expect(markdown + plots.get('demo-keys.svg')).not.toMatch(/NaN|undefined|dropped/);
  });
});

test.each([
  ['slow', 'agrees', 100],
  ['fast', 'differs', 1000],
  ['native', 'tie', 1000],
  ['absent', 'not measured', undefined],
])('the claim that Ours beats %s: %s', (rival, outcome, size) => {
  const claim = { phase: 'get', winners: ['Ours'], rivals: [rival] };
  const result = testConclusion(claim, new Figures(benchmark, rows));
  expect([result.outcome, result.size]).toEqual([outcome, size]);
});

describe('the suites', async () => {
  const folder = new URL('../src/suites/', import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
  const modules = await Promise.all(files.map((file) => import(new URL(file, folder).href)));
  const benchmarks = modules.flatMap((suite) => suite.default);
  const namesOf = ({ contenders }) => contenders.map(({ name }) => name);

  test.each(benchmarks.filter(({ targets }) => targets?.length))(
    'the targets of $name name rows that it runs',
    (suite) => {
      for (const target of suite.targets) {
        for (const { contender, size, mode = 'alone' } of [
          target,
          { ...target, ...target.times },
        ]) {
          expect(namesOf(suite)).toEqual(
            expect.arrayContaining([contender, ...(target.than ?? [])]),
          );
          expect(mode === 'mixed' ? suite.mixedSizes : suite.sizes).toContain(size);
          const { when } = suite.contenders.find(({ name }) => name === contender);
          expect(when?.(size, mode)).not.toBe(false);
        }
      }
    },
  );

  test.each(originalConclusions)('"$claim" names contenders that exist', (conclusion) => {
    const suite = benchmarks.find(({ name }) => name === conclusion.benchmark);
    const named = [...conclusion.winners, ...conclusion.rivals];
    expect(namesOf(suite)).toEqual(expect.arrayContaining(named));
  });
});
