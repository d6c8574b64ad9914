// One of our contenders on two builds: today's, and that of another commit.
import type { MeasuringProcess } from './measuring-process.js';
import type { Race } from './plan.js';
import { addReply } from './race.js';
import type { Row } from './results.js';
import { figureOf, ratioOf } from './standings.js';
import { formatAmount, formatStanding } from './tables.js';

export interface Comparison {
  today: Row;
  other: Row;
}

/**
 * The two builds take turns round by round. A process can be lucky in how its code was compiled, so
 * this is repeated with several pairs of processes, and the builds take turns at going first.
 */
export async function compareBuilds(
  { benchmark, size, rounds }: Race,
  entrant: Race['entrants'][number],
  runtime: string,
  pairs: number,
  start: Record<keyof Comparison, () => MeasuringProcess>,
): Promise<Comparison> {
  const name = { benchmark: benchmark.name, size, ...entrant };
  const emptyRow = (): Row => ({ ...name, runtime, phases: {}, checksums: {} });
  const rows = { today: emptyRow(), other: emptyRow() };
  const hasFailed = () => (rows.today.failure ?? rows.other.failure) !== undefined;
  const builds: (keyof Comparison)[] = ['today', 'other'];
  for (let pair = 0; pair < pairs && !hasFailed(); pair++, builds.reverse()) {
    const children = builds.map((build) => start[build]());
    for (let round = 1; round <= rounds && !hasFailed(); round++) {
      const job = { ...name, isLastRound: round === rounds };
      for (const [index, build] of builds.entries()) {
        addReply(rows[build], await children[index].round(job));
      }
    }
    await Promise.all(children.map((child) => child.stop()));
  }
  return rows;
}

/** Why the other build has no figure to compare with, if it has none. */
function obstacleOf({ today, other }: Comparison): string | undefined {
  if (other.failure !== undefined) return `cannot run it (${other.failure})`;
  for (const [phase, answer] of Object.entries(today.checksums)) {
    const otherAnswer = other.checksums[phase];
    if (otherAnswer !== answer) return `answers ${otherAnswer}, but today's build ${answer}`;
  }
  return undefined;
}

/** A line for each phase: its name, both figures, and the other build's over today's. */
export function comparisonLines(comparison: Comparison, hash: string): string[][] {
  const { today, other } = comparison;
  const name = today.benchmark.replace('programs/', '') + (today.mode === 'mixed' ? ', mixed' : '');
  const obstacle = obstacleOf(comparison);
  if (obstacle) return [[name, today.contender, '', '', `${hash} ${obstacle}`]];
  return Object.entries(today.phases).map(([phase, { unit, samples }]) => {
    const otherSamples = other.phases[phase].samples;
    return [
      phase === 'run' ? name : `${name}, ${today.size.toLocaleString('en-US')}, ${phase}`,
      today.contender,
      formatAmount(figureOf(samples), unit),
      formatAmount(figureOf(otherSamples), unit),
      formatStanding(ratioOf(samples, otherSamples)),
    ];
  });
}
