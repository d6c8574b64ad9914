import { builtInName, checkFunction, checkOptions } from '@pbds/core-policies/authoring';
import { moveToFront } from './move-to-front.js';
import type { UpdatePolicy } from './update-policy.js';

/** The policies of a `ListMap` or `ListSet`. */
export interface ListOptions<K> {
  /** Whether two keys are the same. By default, as in `Map`. A key always equals itself. */
  equals?: ListPolicies<K>['equals'] | undefined;
  /** Where an entry goes when it is hit. By default, `moveToFront`. */
  update?: UpdatePolicy | undefined;
}

/**
 * Options for a key type that is known already, from the entries or from the declared type of the
 * list. Their `equals` may take a wider type, which would otherwise become the type of the keys.
 */
export type OptionsFor<K> = unknown extends K
  ? never
  : { equals: (a: NoInfer<K>, b: NoInfer<K>) => boolean; update?: UpdatePolicy | undefined };

/** The options in force. */
export interface ListPolicies<K> {
  equals(this: void, a: K, b: K): boolean;
  readonly update: UpdatePolicy;
}

/** The equality of `Map`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Shared, so that a list without options pays nothing for them. */
const DEFAULTS: ListPolicies<unknown> = Object.freeze({
  equals: sameValueZero,
  update: moveToFront,
});

/** Checks a user's options, and fills in the defaults. */
export function readOptions<K>(options: ListOptions<K> | null | undefined): ListPolicies<K> {
  if (options == null || options === DEFAULTS) return DEFAULTS;
  const given = checkOptions(options, ['equals', 'update']);
  const { equals = sameValueZero, update = moveToFront } = given;
  checkFunction(equals, 'equals');
  checkFunction(update?.create, 'update.create (as in moveToFront or counter())');
  checkFunction(update.onHit, 'update.onHit');
  // The `policies` of another list are shared, not copied.
  const complete = given.equals && given.update && Object.isFrozen(options);
  return complete ? (options as ListPolicies<K>) : Object.freeze({ equals, update });
}

/** Whether entries need a slot for the policy's state. `moveToFront` and `transpose` keep none. */
export function keepsState({ update }: ListPolicies<never>): boolean {
  return update !== moveToFront && builtInName(update) === undefined;
}
