import { builtIn } from '@pbds/core-policies/authoring';
import { checkCount, refuseNumber } from '../shared/checks.js';
import type { Sizes } from './contracts.js';

/** The capacities `start`, `start · factor`, `start · factor²`…, each rounded up. */
export function exponentialSizes(start = 8, factor = 2): Sizes {
  checkCount(start, 'The start of exponentialSizes', 1);
  if (!(Number.isFinite(factor) && factor > 1)) {
    refuseNumber('The factor of exponentialSizes', 'above 1', factor);
  }
  return Object.freeze(
    builtIn('exponentialSizes', {
      atLeast(slots: number) {
        let size = start;
        while (size < slots) size = Math.ceil(size * factor);
        return size;
      },
    }),
  );
}
