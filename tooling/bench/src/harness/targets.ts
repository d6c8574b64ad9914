import type { Benchmark, RowName, Target } from '../benchmark.js';
import { formatAmount, formatCount, formatRatio } from './format.js';
import type { Row } from './results.js';
import { median } from './statistics.js';

export interface Verdict {
  goal: string;
  measured: string;
  /** `undefined` while a row that the target needs has not been measured. */
  reached: boolean | undefined;
}

/** Looks figures up among one benchmark's rows from one version of Node. */
export class Figures {
  private readonly rows: Row[];

  constructor(
    readonly benchmark: Benchmark,
    rows: readonly Row[],
  ) {
    this.rows = rows.filter((row) => row.benchmark === benchmark.name);
  }

  row({ contender, size, mode = 'alone' }: Omit<RowName, 'phase'>): Row | undefined {
    return this.rows.find(
      (row) => row.contender === contender && row.size === size && row.mode === mode,
    );
  }

  value(name: RowName): number | undefined {
    const samples = this.row(name)?.phases[name.phase]?.samples;
    return samples && median(samples);
  }

  /** The lowest figure among `rivals` in the same phase, size and mode. */
  best(name: Omit<RowName, 'contender'>, rivals = peersOf(this.benchmark)) {
    let best: { contender: string; value: number } | undefined;
    for (const contender of rivals) {
      const value = this.value({ ...name, contender });
      if (value !== undefined && !(best && best.value <= value)) best = { contender, value };
    }
    return best;
  }

  /** How many times as fast, or as small, a row is as the best peer. */
  ratio(name: RowName): number | undefined {
    const [value, best] = [this.value(name), this.best(name)];
    return value !== undefined && value > 0 && best && best.value > 0
      ? best.value / value
      : undefined;
  }
}

function peersOf(benchmark: Benchmark): string[] {
  return benchmark.contenders.filter(({ role }) => role === 'peer').map(({ name }) => name);
}

/** The targets that are also measured on other versions of Node. */
export const isHeadline = (target: Target): boolean =>
  'faster' in target && target.mode !== 'mixed';

/** The target's own row, and those it is compared with. */
export function rowsNeededBy(benchmark: Benchmark, target: Target): RowName[] {
  if ('atMost' in target && target.times) return [target, { ...target, ...target.times }];
  if (!('faster' in target)) return [target];
  const rivals = benchmark.contenders
    .filter(({ name }) => (target.than ?? peersOf(benchmark)).includes(name))
    .filter((rival) => rival.when?.(target.size, target.mode ?? 'alone') !== false)
    .filter((rival) => target.mode !== 'mixed' || ('mix' in rival && rival.mix));
  return [target, ...rivals.map(({ name }) => ({ ...target, contender: name }))];
}

function describeGoal(target: Target, unit: 'ns' | 'bytes'): string {
  if ('held' in target) return 'held under the default heap limit';
  if ('faster' in target) {
    const rivals = target.than ?? [];
    const rival = rivals.length > 1 ? `the best of ${rivals.join(', ')}` : rivals[0];
    return `≥ ${target.faster}× ${rival ?? 'the best peer'}`;
  }
  if (!target.times) return `≤ ${formatAmount(target.atMost, unit)}`;
  const { contender, phase, size, mode } = target.times;
  const parts = [phase, size && `at ${formatCount(size)}`, mode].filter(Boolean);
  return `≤ ${target.atMost}× ${[contender ? `${contender}'s` : 'its', 'cost', ...parts].join(' ')}`;
}

export function judge(figures: Figures, target: Target): Verdict {
  const row = figures.row(target);
  const unit = row?.phases[target.phase]?.unit ?? 'bytes';
  const verdict = (measured: string, reached?: boolean): Verdict => ({
    goal: describeGoal(target, unit),
    measured,
    reached,
  });
  const missing = verdict('not measured');
  if (row === undefined) return missing;
  if (row.failure !== undefined) return verdict(row.failure, false);
  if ('held' in target) return verdict('held', true);

  const value = figures.value(target);
  if (value === undefined) return missing;
  if ('faster' in target) {
    const best = figures.best(target, target.than);
    if (best === undefined) return missing;
    const ratio = best.value / value;
    const measured = `${formatRatio(ratio)} ${best.contender}`;
    // A win over some of the peers is not yet a win over the best of them.
    const complete = rowsNeededBy(figures.benchmark, target).every((name) => figures.row(name));
    if (ratio >= target.faster && !complete) return verdict(`${measured}; some peers not run`);
    return verdict(measured, ratio >= target.faster);
  }
  if (!target.times) return verdict(formatAmount(value, unit), value <= target.atMost);
  const other = figures.value({ ...target, ...target.times });
  if (other === undefined) return missing;
  return verdict(formatRatio(value / other), value / other <= target.atMost);
}
