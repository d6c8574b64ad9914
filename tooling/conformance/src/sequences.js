import assert from 'node:assert/strict';
import fc from 'fast-check';
import { it } from 'vitest';
import { basicCommands, findOrInsertCommands, reshapeCommands } from './commands/basic.js';
import { iterationCommands } from './commands/iteration.js';
import { mapCommands } from './commands/map.js';
import { orderedCommands, prefixCommands } from './commands/ordered.js';
import { setCommands } from './commands/set-algebra.js';
import { createSummary, summaryCommands } from './commands/summaries.js';
import { SEED } from './key-pool.js';
import { sequencesOf } from './steps.js';
import { Trial } from './trial.js';

const MAX_STEPS = 160;

function commandsFor(subject, summary) {
  return {
    ...basicCommands,
    ...iterationCommands,
    ...(subject.isMap ? mapCommands : setCommands),
    ...(subject.hasFindOrInsert && findOrInsertCommands),
    ...(subject.reshape && reshapeCommands),
    ...(subject.ordered && orderedCommands),
    ...(subject.is('trie') && prefixCommands),
    ...(summary && summaryCommands),
  };
}

/** Which guarded call of a step throws. */
const FAULT_AT = fc.oneof(
  { weight: 14, arbitrary: fc.constant(-1) },
  { weight: 3, arbitrary: fc.nat(3) },
  { weight: 2, arbitrary: fc.nat(20) },
  { weight: 1, arbitrary: fc.nat(500) },
);

/** Runs random sequences, and gives the greatest size that a container reached. */
function runSequences(subject, runs, settings) {
  const commands = commandsFor(subject, settings.summary);
  let peak = 0;
  const property = fc.property(sequencesOf(commands, FAULT_AT, MAX_STEPS), (steps) => {
    const trial = new Trial(subject, settings);
    try {
      for (const [name, seed, faultAt] of steps) {
        trial.step(commands[name][1], seed, faultAt);
        peak = Math.max(peak, trial.container.size);
      }
      if (trial.spare) trial.verify(trial.spare);
    } catch (cause) {
      throw new Error(`${cause.message}\nThe last calls:\n${trial.history()}`, { cause });
    }
  });
  fc.assert(property, { seed: SEED + settings.breadth, numRuns: Math.ceil(runs) });
  return peak;
}

/** Declares the tests that run random commands against the model. */
export function testSequences(subject) {
  const { runs, keyCount } = subject;
  for (const summarized of subject.ordered ? [false, true] : [false]) {
    const suffix = summarized ? ', with a summary' : '';
    const settings = (breadth) => ({ breadth, summary: summarized && createSummary(subject) });

    it(`agrees with the model on a few keys${suffix}`, () => {
      runSequences(subject, runs / 2, settings(6));
      runSequences(subject, runs, settings(40));
    });

    it(`agrees with the model on many keys${suffix}`, () => {
      const peak = runSequences(subject, Math.max(2, runs), settings(keyCount));
      assert(peak >= subject.pool.keys.length / 3, `The sequences reached only ${peak} entries.`);
    });
  }

  it('agrees with the model under a Proxy', () => {
    const wrap = (container) => new Proxy(container, {});
    runSequences(subject, runs / 4, { breadth: 30, wrap });
  });
}
