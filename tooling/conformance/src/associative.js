import { describe } from 'vitest';
import { testCombinations } from './combinations/associative.js';
import { testInterface } from './scenarios/interface.js';
import { testLocking } from './scenarios/locking.js';
import { testOrdered } from './scenarios/ordered.js';
import { testRelease } from './scenarios/release.js';
import { testSummaries } from './scenarios/summaries.js';
import { testTraits } from './scenarios/traits.js';
import { testSequences } from './sequences.js';
import { Subject } from './subject.js';

/** Declares every test that the traits of a map or set class call for. See the README. */
export function describeConformance(title, description) {
  const subject = new Subject(description);
  describe(title, () => {
    testTraits(subject);
    testInterface(subject);
    testLocking(subject);
    testRelease(subject);
    if (subject.ordered) {
      testOrdered(subject);
      testSummaries(subject);
    }
    testCombinations(subject);
    testSequences(subject);
  });
}
