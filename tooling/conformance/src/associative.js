import { describe } from 'vitest';
import { testSequences } from './sequences.js';
import { Subject } from './subject.js';

/** Declares every test that the traits of a map or set class call for. See the README. */
export function describeConformance(title, description) {
  const subject = new Subject(description);
  describe(title, () => {
    testSequences(subject);
  });
}
