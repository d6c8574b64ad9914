import assert from 'node:assert/strict';
import fc from 'fast-check';
import { it } from 'vitest';
import { SEED } from '../key-pool.js';
import { sequencesOf } from '../steps.js';
import { commands } from './commands.js';
import { domains } from './domains.js';
import { QueueTrial } from './trial.js';

/** Which guarded call of a step throws. Most fall early, since most commands make few calls. */
export const faultAt = fc.oneof(
  { weight: 6, arbitrary: fc.constant(-1) },
  ...[3, 12, 60, 400].map((limit) => ({ weight: 1, arbitrary: fc.nat(limit) })),
);

const steps = sequencesOf(commands, faultAt, 200);

/** Runs random sequences against the model, and gives the greatest size that a queue reached. */
export function runSequences(subject, { runs, domain = 'objects', ...rest }) {
  const settings = { stable: false, breadth: 1000, burst: 12, domain: domains[domain], ...rest };
  let peak = 0;
  const property = fc.property(steps, (sequence) => {
    const trial = new QueueTrial(subject, settings);
    for (const [name, seed, fault] of sequence) {
      trial.step(commands[name][1], seed, fault);
      peak = Math.max(peak, trial.queue.size);
    }
  });
  const seed = SEED + settings.burst + settings.breadth + domain.length;
  fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
  return peak;
}

export function testSequences(subject) {
  for (const stable of [false, true]) {
    const suffix = stable ? ', stable' : '';

    it(`agrees with the model on small queues${suffix}`, () => {
      runSequences(subject, { stable, runs: 12, breadth: 6 });
      runSequences(subject, { stable, runs: 12 });
    });

    it(`agrees with the model on large queues${suffix}`, () => {
      const peak = runSequences(subject, { stable, runs: 4, breadth: 200, burst: 120 });
      assert(peak > 128, `The sequences reached only ${peak} values.`);
    });
  }

  it.each(Object.keys(domains).slice(1))('agrees with the model on %s', (domain) => {
    runSequences(subject, { domain, runs: 3, burst: 30 });
    runSequences(subject, { domain, runs: 1, stable: true });
  });

  it('agrees with the model under a Proxy', () => {
    runSequences(subject, { runs: 2, wrap: (queue) => new Proxy(queue, {}) });
  });
}
