import { JoinError } from '../errors/join-error.js';
import { isUnorderedError } from '../orders/natural-order.js';
import type { AbstractContainer } from './abstract-container.js';
import { builtInName } from './built-in.js';

/** Throws `JoinError` unless `other` is another container of the same class and policies. */
export function checkJoinable(
  container: AbstractContainer<unknown>,
  other: AbstractContainer<unknown>,
): void {
  if (other === container) throw new JoinError('A container cannot join itself.');
  if (other?.traits !== container.traits) {
    const name = container[Symbol.toStringTag];
    throw new JoinError(`A ${name} can only join another ${name}. Copy the entries instead.`);
  }
  const ours = container.policies as Record<string, unknown>;
  const theirs = other.policies as Record<string, unknown>;
  for (const name of Object.keys(ours)) {
    if ((builtInName(ours[name]) ?? ours[name]) !== (builtInName(theirs[name]) ?? theirs[name])) {
      throw new JoinError(
        `The containers have different "${name}" policies. ` +
          'Make them share one function or object: an equal copy is not enough.',
      );
    }
  }
}

/** What `join` throws when comparing the two containers' keys threw `error`. */
export function asJoinError(error: unknown): unknown {
  if (!isUnorderedError(error)) return error;
  return new JoinError('The containers hold different kinds of key.', { cause: error });
}
