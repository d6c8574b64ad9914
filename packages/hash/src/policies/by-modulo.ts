import { builtIn } from '@pbds/core-policies/authoring';
import type { Reduce, Sizes } from './contracts.js';
import { primeSizes } from './prime-sizes.js';

const primes = primeSizes();
const modulo = (hash: number, capacity: number): number => hash % capacity;
modulo.suitSizes = (sizes: Sizes | undefined) => sizes ?? primes;

/** Takes the hash's remainder, to which every bit counts. Sizes then default to primes. */
export const byModulo: Reduce = Object.freeze(builtIn('byModulo', modulo));
