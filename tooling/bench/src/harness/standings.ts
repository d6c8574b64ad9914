import type { Benchmark, Mode } from '../benchmark.js';
import { formatAmount, formatRatio } from './format.js';
import type { Row } from './results.js';
import { lowerQuartile } from './statistics.js';

/** How a program did against its fastest peer. */
export interface Standing {
  ours: string;
  peer: string;
  nanoseconds: number;
  /** The peer's time over ours, each the lower quartile of its rounds. */
  ratio: number;
  /** The least and the greatest ratio of any one round. */
  range: [number, number];
}

/** `rows` are of one runtime. There is no standing until every contender has been measured. */
export function standingOf(program: Benchmark, mode: Mode, rows: readonly Row[]) {
  const times = program.contenders.map(({ name }) => {
    const samples = rows.find(
      (row) => row.benchmark === program.name && row.mode === mode && row.contender === name,
    )?.phases.run?.samples;
    return samples && { name, samples, time: lowerQuartile(samples) };
  });
  if (!times.every((each) => each !== undefined)) return undefined;
  const [ours, ...peers] = times;
  const peer = peers.reduce((best, each) => (each.time < best.time ? each : best));
  const ratios = ours.samples.flatMap((time, round) => peer.samples[round] / time || []);
  return {
    ours: ours.name,
    peer: peer.name,
    nanoseconds: ours.time,
    ratio: peer.time / ours.time,
    range: [Math.min(...ratios), Math.max(...ratios)],
  } satisfies Standing;
}

export const formatStanding = ({ ratio, range }: Standing): string =>
  `${formatRatio(ratio)} (${range.map((end) => formatRatio(end).slice(0, -1)).join('–')})`;

/** One line for each program that was measured. */
export function programTable(programs: readonly Benchmark[], rows: readonly Row[]): string[][] {
  const lines = programs.flatMap((benchmark) => {
    const modes = [standingOf(benchmark, 'alone', rows), standingOf(benchmark, 'mixed', rows)];
    const measured = modes.filter((standing) => standing !== undefined);
    if (measured.length === 0) return [];
    const { floor } = benchmark.program!;
    const worst = Math.min(...measured.map(({ ratio }) => ratio));
    const remarks = [worst < 1 ? 'loses' : '', worst < (floor ?? 0) ? 'below its floor' : ''];
    return [
      [
        benchmark.name.replace('programs/', ''),
        `${measured[0].ours}, ${formatAmount(measured[0].nanoseconds, 'ns')}`,
        measured[0].peer,
        ...modes.map((standing) => (standing ? formatStanding(standing) : '')),
        String(floor ?? ''),
        remarks.filter(Boolean).join(', '),
      ],
    ];
  });
  return lines.length > 0
    ? [['program', 'ours', 'best peer', 'alone', 'mixed', 'floor', ''], ...lines]
    : [];
}
