import { describe } from 'vitest';
import { testCombinations } from './queue/combinations.js';
import { testIsolation } from './queue/isolation.js';
import { testRelease } from './queue/release.js';
import { testScenarios } from './queue/scenarios.js';
import { testSequences } from './queue/sequences.js';
import { testTraits } from './queue/traits.js';

export { runSequences } from './queue/sequences.js';
export { describeSpecialQueueConformance } from './queue/special.js';

/**
 * Declares every test that the traits of a priority queue call for. `check(queue)` throws if one of
 * the structure's own invariants is broken, and runs after every step.
 */
export function describeQueueConformance(title, { Class, check = () => {} }) {
  const subject = { Class, check };
  describe(title, () => {
    testTraits(subject);
    testScenarios(subject);
    testCombinations(subject);
    testIsolation(subject);
    testRelease(subject);
    testSequences(subject);
  });
}
