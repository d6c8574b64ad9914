import { expect, test } from 'vitest';
import { standingOf } from '../src/harness/standings.ts';
import { summaryTables } from '../src/harness/tables.ts';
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

/** The sections for programs that take these times alone, where the best peer takes 20. */
function sectionsFor(times, changes = {}) {
  const programs = times.map((time) => ({
    ...demo,
    name: `programs/${time}`,
    program: { ...demo.program, title: `Takes ${time}`, instead: 'Do this.', ...changes[time] },
  }));
  const measured = programs.flatMap(({ name: benchmark }, index) => [
    ...table(times[index], { benchmark }),
    ...table(10, { benchmark, mode: 'mixed' }),
    ...table(50, { benchmark, runtime: 'Bun' }),
  ]);
  return sectionsOf(outcomesOf(programs, measured), { 'Node 24': environment, Bun: environment });
}

const cellsOf = (markdown) =>
  markdown
    .split('\n')
    .slice(2)
    .map((line) => line.split(/ *\| */).slice(1, -1));

test('each program has one line, and only a real loss is marked and gets advice', () => {
  expect(cellsOf(sectionsFor([40, 10, 20.01]).programs)).toEqual([
    ['Takes 10<br>`Ours`; fast', '2.00×', '2.00×'],
    ['Takes 20.01<br>`Ours`; fast', '0.99×', '2.00×'],
    ['Takes 40<br>`Ours`; fast<br>_Do this._', '**0.50×**', '2.00×'],
  ]);
});

test('medians and losses count every program but those against our own classes', () => {
  const { speed, overview, programs } = sectionsFor([40, 10, 20.01, 1], {
    1: { isAgainstOurs: true },
  });
  expect(speed).toMatch(/3 programs .* 0\.99× alone and 2\.00× mixed.* wins 2 of .*, 1 with a/);
  expect(cellsOf(overview)).toEqual([
    ['Node 1, alone', '0.99×', '1 of 3'],
    ['Node 1, mixed', '2.00×', '0 of 3'],
    ['Bun 1, alone', '0.40×', '3 of 3'],
  ]);
  expect(programs).toContain('Takes 1<br>');
});

test("the README's rows are spread over the ranking", () => {
  const { speed } = sectionsFor([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((step) => 10 + step));
  expect(speed.match(/(?<=Takes )\d+/g)).toEqual(['12', '14', '16', '18', '20']);
});

test('only what stands between the comments is replaced', () => {
  const page = (text) => `A <!-- figures: speed -->${text}<!-- end of figures --> Z`;
  expect(fillSections(page('old'), { speed: 'new' })).toBe(page('\n\nnew\n\n'));
});

test('a report is refused while a contender has no figures', () => {
  expect(() => outcomesOf([demo], rows.slice(0, 5))).toThrow('--save programs/demo');
});
