import { ContainerError } from '../errors/container-error.js';
import { InvalidHandleError } from '../errors/invalid-handle-error.js';
import { describe } from './checks.js';

/** The error for using a handle that does not last. */
export function staleHandleError(): InvalidHandleError {
  return new InvalidHandleError(
    'This handle is no longer valid: its entry was removed or its container changed. ' +
      'Check handle.valid, or find the entry again.',
  );
}

/** The error for giving a container something other than one of its own handles. */
export function foreignHandleError(): InvalidHandleError {
  return new InvalidHandleError(
    'This is not a handle of this container. Pass a handle, and to the container that holds its entry.',
  );
}

/** The error for stepping an iterator that cannot outlive a structural change. */
export function staleIteratorError(): InvalidHandleError {
  return new InvalidHandleError(
    'The container changed during iteration. Remove entries with deleteIf, or iterate over a copy.',
  );
}

/** The error for changing a container from a test that may only read it. */
export function lockedError(): ContainerError {
  return new ContainerError(
    'A container cannot be changed from the test of deleteIf or a search, or from another ' +
      'callback that may only read it. Change it afterwards.',
  );
}

/** The error for a comparator's result that is no order. */
export function comparatorError(result: unknown): TypeError {
  return new TypeError(
    `compare returned ${describe(result)}${typeof result === 'boolean' ? ', a boolean' : ''}. ` +
      'It must return a negative number, zero or a positive number.',
  );
}

/** `Object.isFrozen` is slow, so this asks it only where the answer can be yes. */
export function isFrozen(state: object): boolean {
  return !Object.isExtensible(state) && Object.isFrozen(state);
}

/**
 * Throws a `TypeError` if a container's inner state is frozen. An operation that changes two
 * containers calls this for both first, so that it cannot fail half-way.
 */
export function checkUnfrozen(state: object): void {
  if (isFrozen(state)) {
    throw new TypeError('A deeply frozen container cannot be changed. Use a clone() of it.');
  }
}

/**
 * For a caller that ignores a callback which throws for some value. This repeats the call. If it
 * throws again, the value is at fault and nothing happens. Otherwise `error` is rethrown.
 */
export function rethrowUnlessRepeated(error: unknown, run: () => unknown): void {
  try {
    run();
  } catch {
    return;
  }
  throw error;
}
