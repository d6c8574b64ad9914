import { builtIn, checkOptions } from '@pbds/core-policies/authoring';
import { refuseNumber } from '../shared/checks.js';
import type { Trigger, TriggerState } from './contracts.js';

/** A trigger that keeps the load between two limits. */
export interface LoadTrigger extends Trigger {
  readonly min: number;
  readonly max: number;
}

/**
 * Grows a table whose load (entries per slot) passes `max`, and shrinks one whose load falls below
 * `min`. `max` defaults to 0.75, and `min` to a quarter of `max`. With `min: 0` it never shrinks.
 */
export function loadTrigger(limits?: {
  min?: number | undefined;
  max?: number | undefined;
}): LoadTrigger {
  const { max = 0.75, min = Number(max) / 4 } = checkOptions(limits, ['min', 'max']);
  if (!(Number.isFinite(max) && max > 0)) refuseNumber('The max load', 'above 0', max);
  if (!(Number.isFinite(min) && min >= 0 && min < max)) {
    refuseNumber('The min load', `in [0, ${max})`, min);
  }
  const state = Object.freeze<TriggerState>({
    afterInsert: (size, capacity) => (size > max * capacity ? 'grow' : undefined),
    afterDelete: (size, capacity) => (size < min * capacity ? 'shrink' : undefined),
  });
  return Object.freeze(builtIn('loadTrigger', { min, max, create: () => state }));
}
