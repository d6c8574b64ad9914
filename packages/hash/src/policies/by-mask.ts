import { builtIn, builtInName } from '@pbds/core-policies/authoring';
import type { Reduce, Sizes } from './contracts.js';

/** How many of a size policy's first capacities are tried. */
const SAMPLES = 3;

const mask: Reduce = (hash, capacity) => hash & (capacity - 1);

function suitSizes(sizes: Sizes | undefined): Sizes | undefined {
  for (let sample = 0, size = 0; sizes && sample < SAMPLES; sample++) {
    size = sizes.atLeast(size + 1);
    if (size & (size - 1)) {
      throw new TypeError(
        `byMask needs sizes that are powers of two, but ${builtInName(sizes) ?? 'sizes'} ` +
          `gives ${size}. Use byModulo.`,
      );
    }
  }
  return sizes;
}

/**
 * Takes the hash's low bits as they are. It is the quickest reduction, and the worst when those
 * bits vary little. It needs sizes that are powers of two.
 */
export const byMask: Reduce = Object.freeze(builtIn('byMask', Object.assign(mask, { suitSizes })));
