import { builtIn } from '@pbds/core-policies/authoring';
import type { UpdatePolicy } from './update-policy.js';

/** Moves an entry one place forward on every hit. Slow to adapt, and steady once it has. */
export const transpose: UpdatePolicy<void> = Object.freeze(
  builtIn('transpose', {
    create() {},
    onHit: (_state: void, index: number) => Math.max(0, index - 1),
  }),
);
