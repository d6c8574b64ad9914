import { builtInName } from '@pbds/core-policies/authoring';
import type { ProbingHashOptions } from '../policies/contracts.js';
import { linearProbe } from '../policies/linear-probe.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { optionsReader } from '../policies/options.js';
import { checkOpenTrigger } from '../shared/occupancy.js';
import { BY_POLICY } from '../shared/setup.js';
import { ProbingEngine } from './engine.js';
import { PolicyEngine } from './policy-engine.js';

const readOptions = optionsReader({
  // A linear probe for an absent key takes under 4 steps at this load, and over 8 at 0.75.
  trigger: loadTrigger({ max: 0.6 }),
  checkOpenTrigger,
  ranged: 'slotOf',
  replaced: ['hash', 'reduce', 'probe'],
  complete(policies) {
    const { slotOf, probe = linearProbe, trigger } = policies;
    if (!slotOf) Object.assign(policies, { probe });
    // The default probe relies on a free slot, which only a load trigger promises.
    return builtInName(probe) !== 'linearProbe' || builtInName(trigger) !== 'loadTrigger';
  },
});

export function createProbingEngine<K, V>(
  options: ProbingHashOptions<K> | undefined,
  isMap: boolean,
): ProbingEngine<K, V> {
  const setup = readOptions(options);
  return new (setup.way === BY_POLICY ? PolicyEngine : ProbingEngine)(setup, isMap);
}
