import type { Benchmark, Mode } from '../benchmark.js';
import { formatCount, formatRatio, formatSamples } from './format.js';
import type { Row } from './results.js';
import { Figures, judge } from './targets.js';

/** A heading line and one line for each contender and mode; a column for each phase. */
export function raceTable(benchmark: Benchmark, size: number, rows: readonly Row[]): string[][] {
  const figures = new Figures(benchmark, rows);
  const present = (['alone', 'mixed'] as Mode[]).flatMap((mode) =>
    benchmark.contenders.flatMap(({ name }) => figures.row({ contender: name, size, mode }) ?? []),
  );
  if (present.length === 0) return [];
  const phases = [...new Set(present.flatMap((row) => Object.keys(row.phases)))];
  if (phases.length === 0) phases.push('outcome');

  const cell = (row: Row, phase: string, column: number): string => {
    const measured = row.phases[phase];
    if (row.failure !== undefined) return column === 0 ? `failed: ${row.failure}` : '';
    if (measured === undefined) return phase === 'outcome' ? 'held' : '';
    const ratio = figures.ratio({ ...row, phase });
    return formatSamples(measured) + (ratio === undefined ? '' : ` (${formatRatio(ratio)})`);
  };
  return [
    [`size ${formatCount(size)}`, ...phases],
    ...present.map((row) => [
      row.contender + (row.mode === 'mixed' ? ', mixed' : ''),
      ...phases.map((phase, column) => cell(row, phase, column)),
    ]),
  ];
}

/** One line for each target of a benchmark whose own row was run. */
export function targetTable(benchmark: Benchmark, rows: readonly Row[]): string[][] {
  const figures = new Figures(benchmark, rows);
  return (benchmark.targets ?? [])
    .filter((target) => figures.row(target))
    .map((target) => {
      const { goal, measured, reached } = judge(figures, target);
      const mode = target.mode === 'mixed' ? ', mixed' : '';
      const name = `${target.contender} ${target.phase}, ${formatCount(target.size)}${mode}`;
      return [reached === undefined ? 'open' : reached ? 'reached' : 'SHORT', name, goal, measured];
    });
}

export function alignColumns(table: readonly string[][]): string {
  const width = (column: number): number => Math.max(...table.map((line) => line[column]!.length));
  return table
    .map((line) => `  ${line.map((text, column) => text.padEnd(width(column))).join('   ')}`)
    .map((line) => line.trimEnd())
    .join('\n');
}
