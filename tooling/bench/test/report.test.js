import { expect, test } from 'vitest';
import { standingOf } from '../src/harness/standings.ts';
import { summaryTables } from '../src/harness/tables.ts';
import { drawChart } from '../src/report/chart.ts';
import { fillSections, outcomesOf, sectionsOf } from '../src/report/sections.ts';
import { demo, row } from './fixtures.js';

const table = (ours, changes) => [
  row('Ours', [ours], changes),
  row('fast', [20], changes),
  row('slow', [50], changes),
];
const rows = [...table(10), ...table(16, { mode: 'mixed' }), ...table(20.01, { runtime: 'Bun' })];
const environment = { version: '1', date: '2026-01-01', machine: 'a machine', libraries: {} };

test("a ratio is of lower quartiles, against the fastest peer, with its rounds' range", () => {
  const rounds = [row('Ours', [10, 5, 90, 20, 20]), row('slow', [31, 31, 31, 31, 31])];
  const standing = standingOf(demo, 'run', [...rounds, row('fast', [30, 25, 45, 60, 60])]);
  expect(standing).toEqual({ contender: 'Ours', peer: 'fast', ratio: 3, range: [0.5, 5] });
});

test('the summary marks a floor that one mode misses, and lists losses that have no floor', () => {
  const single = { ...demo, name: 'demo/keys', program: undefined };
  const measured = [...rows.slice(0, 6), ...table(40, { benchmark: single.name })];
  expect(summaryTables([demo, single], measured).map((lines) => lines.slice(1))).toEqual([
    [['demo/keys, 100', 'run', 'Ours', 'fast', '0.50×']],
    [['demo', 'Ours', 'fast', '2.00×', '1.25×', '2', 'below its floor']],
  ]);
});

test('the pages show the smallest loss on any runtime, and no win among the losses', () => {
  const outcomes = outcomesOf([demo], rows);
  const sections = sectionsOf(outcomes, { 'Node 24': environment, Bun: environment });
  const page = fillSections('A <!-- figures: losses --> old <!-- end of figures --> Z', sections);
  expect(page).toMatch(/^A .* against fast \| Bun, alone: 0\.99× \| Use that peer.* Z$/s);
  expect(page).not.toMatch(/old|Node 24/);
  expect(sections.speed).toContain('2.00× alone and 1.25× mixed');
  expect(drawChart(outcomes)).toMatch(/>Demo<.*>2\.00×<.*>1\.25×</s);
});

test('a report is refused while a contender has no figures', () => {
  expect(() => outcomesOf([demo], rows.slice(0, 5))).toThrow('--save programs/demo');
});
