import { builtIn } from '@pbds/core-policies/authoring';
import { checkCount, refuseNumber } from '../shared/checks.js';
import { MAX_SLOTS } from '../shared/storage.js';
import type { Sizes } from './contracts.js';

function isPrime(candidate: number): boolean {
  for (let divisor = 2; divisor * divisor <= candidate; divisor++) {
    if (candidate % divisor === 0) return false;
  }
  return candidate > 1;
}

function primeFrom(candidate: number): number {
  while (!isPrime(candidate)) candidate++;
  return candidate;
}

/** Prime capacities: the first prime from `start`, then the first from twice the one before. */
export function primeSizes(start = 7): Sizes {
  checkCount(start, 'The start of primeSizes', 1);
  const primes: number[] = [];
  return Object.freeze(
    builtIn('primeSizes', {
      atLeast(slots: number) {
        // Trial division is quick only for sizes that a table can have.
        const wanted = Math.max(slots, start);
        if (!(wanted <= MAX_SLOTS)) refuseNumber('A prime size', `at most ${MAX_SLOTS}`, wanted);
        for (let index = 0; ; index++) {
          primes[index] ??= primeFrom(index === 0 ? start : 2 * primes[index - 1]);
          if (primes[index] >= slots) return primes[index];
        }
      },
    }),
  );
}
