import { builtIn } from '@pbds/core-policies/authoring';

/**
 * Tries the offsets 0, 1, 3, 6, 10…, so that keys with neighbouring hashes do not queue up.
 *
 * These reach every slot only if the capacity is a power of two. After `capacity` attempts it goes
 * on slot by slot, so it finds a free one with any sizes and at any load.
 */
export const quadraticProbe: (attempt: number, capacity?: number) => number = builtIn(
  'quadraticProbe',
  (attempt: number, capacity = Infinity) =>
    attempt < capacity ? (attempt * (attempt + 1)) / 2 : attempt,
);
