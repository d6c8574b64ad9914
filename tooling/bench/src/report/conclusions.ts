import type { Benchmark } from '../benchmark.js';
import { formatAmount, formatCount, formatRatio } from '../harness/format.js';
import type { Row } from '../harness/results.js';
import { Figures } from '../harness/targets.js';
import { linkTo, markdownTable } from './markdown.js';

/** A finding of the original's manual, as a claim about our rows: one of `winners` beats `rivals`. */
export interface Conclusion {
  claim: string;
  benchmark: string;
  phase: string;
  winners: string[];
  rivals: string[];
}

export type Outcome = 'agrees' | 'tie' | 'differs' | 'not measured';

/** Two figures this close are a tie. */
const TIE = 1.1;

/** Judges a claim at the largest size at which all its contenders were measured. */
export function testConclusion(
  { phase, winners, rivals }: Conclusion,
  figures: Figures,
): { outcome: Outcome; size?: number; ranking?: string } {
  const names = [...winners, ...rivals];
  const size = [...figures.benchmark.sizes]
    .sort((a, b) => b - a)
    .find((size) =>
      names.every((contender) => figures.value({ contender, phase, size }) !== undefined),
    );
  if (size === undefined) return { outcome: 'not measured' };

  const [winner, rival] = [winners, rivals].map((side) => figures.best({ phase, size }, side)!);
  const lead = rival.value / Math.max(winner.value, Number.MIN_VALUE);
  const { unit } = figures.row({ contender: names[0], size })!.phases[phase];
  const ranking = names
    .map((contender) => ({ contender, value: figures.value({ contender, phase, size })! }))
    .sort((a, b) => a.value - b.value)
    .map(({ contender, value }) => `${contender}: ${formatAmount(value, unit)}`)
    .join('; ');
  return { outcome: lead >= TIE ? 'agrees' : lead > 1 / TIE ? 'tie' : 'differs', size, ranking };
}

export function compareConclusions(
  conclusions: Conclusion[],
  benchmarks: Benchmark[],
  rows: Row[],
): string[] {
  const tested = conclusions.map((conclusion) => {
    const benchmark = benchmarks.find(({ name }) => name === conclusion.benchmark);
    const result: ReturnType<typeof testConclusion> = benchmark
      ? testConclusion(conclusion, new Figures(benchmark, rows))
      : { outcome: 'not measured' };
    return { ...conclusion, ...result };
  });
  const order: Outcome[] = ['differs', 'tie', 'agrees', 'not measured'];
  tested.sort((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome));
  const count = (wanted: Outcome) => tested.filter(({ outcome }) => outcome === wanted).length;
  return [
    'The manual of GNU pb_ds draws conclusions from its own performance tests. Here they are put ' +
      `to our structures; figures within ${formatRatio(TIE)} of each other are a tie. ` +
      `Different: ${count('differs')}. Tied: ${count('tie')}. The same: ${count('agrees')}.`,
    markdownTable([
      ['Its conclusion', 'Here', 'Ranking, best first', 'Row'],
      ...tested.map(({ claim, outcome, ranking, benchmark, phase, size }) => [
        claim,
        outcome === 'differs' ? '**differs**' : outcome,
        ranking ?? '',
        size === undefined ? '' : `${linkTo(benchmark)}: ${phase}, ${formatCount(size)}`,
      ]),
    ]),
  ];
}
