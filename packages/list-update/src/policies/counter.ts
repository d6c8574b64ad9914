import { describe } from '@pbds/core-policies/authoring';
import type { UpdatePolicy } from './update-policy.js';

/**
 * Moves an entry to the front on every `n`th hit of its own, so that a rare key does not displace
 * the frequent ones.
 *
 * @throws TypeError or RangeError unless `n` is a whole number of at least 1.
 */
export function counter(n = 5): UpdatePolicy {
  if (!Number.isInteger(n) || n < 1) {
    const Fault = typeof n === 'number' ? RangeError : TypeError;
    throw new Fault(`counter needs a whole number of hits, at least 1, not ${describe(n)}.`);
  }
  return Object.freeze({
    create: () => ({ hits: 0 }),
    onHit(state: { hits: number }, index: number): number {
      if (++state.hits < n) return index;
      state.hits = 0;
      return 0;
    },
  });
}
