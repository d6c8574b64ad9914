/* The tests of a sequence that is addressed by position. See the README. */
import { describe } from 'vitest';
import { testListScenarios } from './list/scenarios.js';
import { testListSequences } from './list/sequences.js';

export function describeListConformance(title, { Class, check, size = 300 }) {
  describe(title, () => {
    testListScenarios({ Class, check, size });
    testListSequences({ Class, check, size });
  });
}
