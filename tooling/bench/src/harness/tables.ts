import { groups } from 'd3-array';
import type { Benchmark, Mode } from '../benchmark.js';
import type { Unit } from './recorder.js';
import type { Row } from './results.js';
import { figureOf, standingOf, type Ratio } from './standings.js';

const significant = (value: number, maximumSignificantDigits: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits });

/** Rounds down, so that no loss is shown as 1. */
export function formatRatio(ratio: number): string {
  if (ratio < 0.1 || ratio >= 10) return significant(ratio, 2);
  return (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2);
}

export function formatAmount(amount: number, unit: Unit): string {
  const names = unit === 'ns' ? ['ns', 'µs', 'ms', 's'] : ['B', 'kB', 'MB', 'GB'];
  let scale = 0;
  while (scale < 3 && amount >= 999.5 * 1000 ** scale) scale++;
  return `${significant(amount / 1000 ** scale, 3)} ${names[scale]}`;
}

export function formatStanding(standing: Ratio | undefined): string {
  if (!standing) return '';
  const [least, most] = standing.range.map(formatRatio);
  return `${formatRatio(standing.ratio)}×${least === most ? '' : ` (${least}–${most})`}`;
}

const phasesOf = (rows: Row[]): string[] => [
  ...new Set(rows.flatMap((row) => Object.keys(row.phases))),
];

/** A line for each contender and mode, and a column for each phase. */
export function raceTable(benchmark: Benchmark, rows: Row[]): string[][] {
  const cell = (row: Row, phase: string): string => {
    if (!(phase in row.phases)) return '';
    const { samples, unit } = row.phases[phase];
    const rivals = rows.filter(({ mode }) => mode === row.mode);
    const standing =
      row.contender in benchmark.ours ? standingOf(benchmark, phase, rivals, row) : undefined;
    return `${formatAmount(figureOf(samples), unit)} ${formatStanding(standing)}`.trim();
  };
  return [
    [`size ${rows[0].size.toLocaleString('en-US')}`, ...phasesOf(rows)],
    ...rows.map((row) => [
      row.contender + (row.mode === 'mixed' ? ', mixed' : ''),
      ...phasesOf(rows).map((phase) => cell(row, phase)),
    ]),
  ];
}

const programLine = (benchmark: Benchmark, rows: Row[]): string[][] => {
  const inMode = (wanted: Mode) => rows.filter(({ mode }) => mode === wanted);
  const standings = [inMode('alone'), inMode('mixed')].map((each) =>
    standingOf(benchmark, 'run', each),
  );
  const measured = standings.filter((standing) => standing !== undefined);
  if (measured.length === 0) return [];
  const { floor } = benchmark.program!;
  const worst = Math.min(...measured.map(({ ratio }) => ratio));
  const remarks = [worst < 1 && 'loses', worst < (floor ?? 0) && 'below its floor'];
  const name = benchmark.name.replace('programs/', '');
  const figures = [...standings.map(formatStanding), String(floor ?? '')];
  return [
    [name, measured[0].contender, measured[0].peer, ...figures, remarks.filter(Boolean).join(', ')],
  ];
};

const lossLines = (benchmark: Benchmark, rows: Row[]): string[][] =>
  phasesOf(rows).flatMap((phase) => {
    const standing = standingOf(benchmark, phase, rows);
    if (!standing || !(standing.ratio < 1)) return [];
    const where = `${benchmark.name}, ${rows[0].size.toLocaleString('en-US')}`;
    return [[where, phase, standing.contender, standing.peer, formatStanding(standing)]];
  });

/** A line for every program, and one for every single operation in which a peer beats all of ours. */
export function summaryTables(benchmarks: Benchmark[], rows: Row[]): string[][][] {
  const programs = [['program', 'ours', 'best peer', 'alone', 'mixed', 'floor', '']];
  const losses = [['losses in single operations', 'phase', 'our best', 'best peer', 'ratio']];
  for (const benchmark of benchmarks) {
    const own = rows.filter((row) => row.benchmark === benchmark.name);
    for (const [, table] of groups(own, (row) => row.size)) {
      if (benchmark.program) programs.push(...programLine(benchmark, table));
      else losses.push(...lossLines(benchmark, table));
    }
  }
  return [losses, programs].filter((table) => table.length > 1);
}
