import { checkFunction, checkOptions, describe } from '@pbds/core-policies/authoring';
import type {
  CommonHashOptions,
  HashOptions,
  ProbingHashOptions,
  Sizes,
  Trigger,
} from '../policies/contracts.js';
import { checkCount } from './checks.js';

/** The options of either general table, with the defaults filled in. */
export interface Policies<K> extends HashOptions<K>, ProbingHashOptions<K> {
  readonly trigger: Trigger;
  readonly storeHash: boolean;
  readonly expectedSize: number;
}

/** A reduction that has a say in the sizes. Asking it keeps primes out of other bundles. */
interface ChoosyReduce {
  suitSizes?(sizes: Sizes | undefined): Sizes | undefined;
}

/**
 * Checks a table's options, and freezes them with their defaults.
 *
 * @param ranged the option that places keys on its own
 * @param replaced the options that it stands in for
 */
export function resolveOptions<K>(
  options: CommonHashOptions<K> | null | undefined,
  defaults: Partial<Policies<K>>,
  ranged: 'bucketOf' | 'slotOf',
  replaced: readonly ('hash' | 'reduce' | 'probe')[],
): Policies<K> {
  const functions = [...replaced, 'equals', ranged] as const;
  const names = [...functions, 'sizes', 'trigger', 'storeHash', 'expectedSize'] as const;
  const given = checkOptions<Partial<Policies<K>>>(options, names);
  const { sizes, trigger = defaults.trigger!, storeHash = true, expectedSize = 0 } = given;

  const chosen: Record<string, unknown> = {};
  for (const name of functions) {
    if (given[name] !== undefined) checkFunction(given[name], `The option ${name}`);
    chosen[name] = given[name] ?? (given[ranged] ? undefined : defaults[name]);
  }
  for (const name of replaced) {
    if (given[ranged] && given[name]) {
      throw new TypeError(`${ranged} takes the place of ${name}. Give only one of them.`);
    }
  }
  if (given.equals && !given.hash && !given[ranged]) {
    throw new TypeError('equals needs a hash that gives equal keys the same number.');
  }
  if (sizes !== undefined) checkFunction(sizes?.atLeast, 'The option sizes.atLeast');
  checkFunction(trigger?.create, 'The option trigger.create');
  if (typeof storeHash !== 'boolean') {
    throw new TypeError(`The option storeHash must be a boolean, not ${describe(storeHash)}.`);
  }
  chosen.sizes = (given.reduce as ChoosyReduce | undefined)?.suitSizes?.(sizes) ?? sizes;
  chosen.trigger = trigger;
  chosen.storeHash = storeHash;
  chosen.expectedSize = checkCount(expectedSize, 'The option expectedSize');
  return Object.freeze(chosen) as unknown as Policies<K>;
}
