import { checkFunction, checkOptions, describe } from '@pbds/core-policies/authoring';
import { checkCount } from '../shared/checks.js';
import { tuplePackers } from '../shared/codes.js';
import { BY_POLICY, LIKE_MAP, OWN_HASH, Setup, STRUCTURAL } from '../shared/setup.js';
import type { Policies, Structure } from '../shared/setup.js';
import type { HashOptions, ProbingHashOptions, Sizes } from './contracts.js';

type Options = Partial<Policies<unknown>>;

const SIZING_OPTIONS = ['sizes', 'trigger', 'storeHash', 'expectedSize'] as const;

/** The chained or the probing table, described by the options in which the two differ. */
interface GeneralStructure extends Structure {
  /** The option that maps a key straight to a bucket or slot, and the options that it replaces. */
  readonly ranged: 'bucketOf' | 'slotOf';
  readonly replaced: readonly ('hash' | 'reduce' | 'probe')[];
  /** Fills in the defaults of its own options, and tells whether they call for `BY_POLICY`. */
  complete?(policies: Options): boolean;
}

/**
 * A built-in reduction also checks or chooses the sizes: `byMask` needs powers of two, and `byModulo`
 * defaults to primes. That code is on the reduction, so that only a bundle which imports it has it.
 */
type BuiltInReduce = { suitSizes?(sizes: Sizes | undefined): Sizes | undefined } | undefined;

/** Checks the values of the options, fills in the defaults, and decides how keys are found. */
function createSetup(given: Options, structure: GeneralStructure): Setup<unknown> {
  const { ranged, replaced } = structure;
  const { hash, equals, reduce, trigger = structure.trigger, storeHash = true } = given;
  for (const name of [...replaced, 'equals', ranged] as const) {
    if (given[name] !== undefined) checkFunction(given[name], `The option ${name}`);
  }
  const clash = given[ranged] && replaced.find((name) => given[name]);
  if (clash) throw new TypeError(`${ranged} takes the place of ${clash}. Give only one of them.`);
  if (equals && !hash && !given[ranged]) {
    throw new TypeError('equals needs a hash that gives equal keys the same number.');
  }
  if (given.sizes !== undefined) checkFunction(given.sizes?.atLeast, 'The option sizes.atLeast');
  checkFunction(trigger?.create, 'The option trigger.create');
  if (typeof storeHash !== 'boolean') {
    throw new TypeError(`The option storeHash must be a boolean, not ${describe(storeHash)}.`);
  }
  const sizes = (reduce as BuiltInReduce)?.suitSizes?.(given.sizes) ?? given.sizes;
  const policies = { ...given, sizes, trigger, storeHash, expectedSize: expectedSizeIn(given) };

  const isByPolicy = structure.complete?.(policies) || reduce || sizes || given[ranged];
  let way = hash ? OWN_HASH : LIKE_MAP;
  if (equals && equals === tuplePackers.get(hash!)?.equals) way = STRUCTURAL;
  return new Setup(structure, policies, isByPolicy || !storeHash ? BY_POLICY : way);
}

export function expectedSizeIn({ expectedSize = 0 }: Options): number {
  return checkCount(expectedSize, 'The option expectedSize');
}

/**
 * Makes the function that turns a structure's options into a table's setup. It remembers the last
 * options that came with each `hash`, so that many small tables check and store them only once.
 */
export function optionsReader(
  structure: GeneralStructure,
): <K>(options?: HashOptions<K> | ProbingHashOptions<K>) => Setup<K> {
  const names = [...structure.replaced, 'equals', structure.ranged, ...SIZING_OPTIONS] as const;
  const remembered = new WeakMap<object, [given: Options, setup: Setup<unknown>]>();

  function read(options: Options): Setup<unknown> {
    const known = remembered.get(options.hash!);
    if (known?.[0] === options) return known[1];
    const checked = checkOptions(options, names);
    // Frozen options, such as `structural`, cannot change, so next time `===` is enough.
    const isFrozen = Object.isFrozen(options);
    const isAlike = known && names.every((name) => checked[name] === known[0][name]);
    if (isAlike && !isFrozen) return known[1];
    const given: Options = Object.fromEntries(names.map((name) => [name, checked[name]]));
    const setup = createSetup(given, structure);
    if (given.hash && setup.limits) remembered.set(given.hash, [isFrozen ? options : given, setup]);
    return setup;
  }

  const defaults = read({});
  return (options) => (options == null ? defaults : read(options as Options)) as never;
}
