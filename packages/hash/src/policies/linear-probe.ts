import { builtIn } from '@pbds/core-policies/authoring';

/** Tries one slot after another, which suits the cache. The default. */
export const linearProbe: (attempt: number) => number = builtIn(
  'linearProbe',
  (attempt: number) => attempt,
);
