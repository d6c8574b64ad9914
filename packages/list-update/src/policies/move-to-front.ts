import { builtIn } from '@pbds/core-policies/authoring';
import type { UpdatePolicy } from './update-policy.js';

/** Moves an entry to the front on every hit, and so adapts at once. The default. */
export const moveToFront: UpdatePolicy<void> = Object.freeze(
  builtIn('moveToFront', { create() {}, onHit: () => 0 }),
);
