import type { Unit } from './recorder.js';
import { median, spread } from './statistics.js';

export const formatCount = (count: number): string => count.toLocaleString('en-US');

const significant = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const formatRatio = (ratio: number): string =>
  `${ratio < 0.1 ? ratio.toPrecision(2) : ratio < 10 ? ratio.toFixed(2) : significant(ratio)}×`;

export function formatAmount(amount: number, unit: Unit): string {
  const names = unit === 'ns' ? ['ns', 'µs', 'ms', 's'] : ['B', 'kB', 'MB', 'GB'];
  let scale = 0;
  while (scale < 3 && Math.abs(amount) >= 999.5 * 1000 ** scale) scale++;
  return `${significant(amount / 1000 ** scale)} ${names[scale]}`;
}

/** The median, with the spread if it is a time. */
export function formatSamples({ unit, samples }: { unit: Unit; samples: number[] }): string {
  const share = unit === 'ns' ? spread(samples) : undefined;
  const suffix = share === undefined ? '' : ` ±${Math.round(share * 100)}%`;
  return formatAmount(median(samples), unit) + suffix;
}
