import { builtIn, checkOptions } from '@pbds/core-policies/authoring';
import { refuseNumber } from '../shared/checks.js';
import type { Trigger, TriggerState } from './contracts.js';

/** No growth below this share of `load`: the hash is then at fault, and buckets would not help. */
const GROW_SHARE = 1 / 8;
/** Far enough below `GROW_SHARE` that a table which has just resized does not resize back. */
const SHRINK_SHARE = 1 / 32;

/** The length that hardly any chain reaches, if the hash is good and the load at most `load`. */
function unlikelyChain(capacity: number, load: number): number {
  const buckets = Math.max(capacity, 2);
  return Math.ceil(Math.sqrt(2 * load * Math.log(2 * buckets * Math.log(buckets))));
}

/**
 * For chained tables. Grows when one insert meets ⌈√(2 · load · ln(2m ln m))⌉ collisions in m
 * buckets, unless the table is under an eighth of `load`. Shrinks under a thirty-second of it.
 * `load` defaults to 0.5.
 */
export function collisionTrigger(options?: { load?: number | undefined }): Trigger {
  const { load = 0.5 } = checkOptions(options, ['load']);
  if (!(Number.isFinite(load) && load > 0)) refuseNumber('The load', 'above 0', load);
  const state = Object.freeze<TriggerState>({
    afterInsert: (size, capacity, collisions) =>
      collisions > 0 &&
      size >= capacity * load * GROW_SHARE &&
      collisions >= unlikelyChain(capacity, load)
        ? 'grow'
        : undefined,
    afterDelete: (size, capacity) => (size < capacity * load * SHRINK_SHARE ? 'shrink' : undefined),
  });
  return Object.freeze(builtIn('collisionTrigger', { max: load, create: () => state }));
}
