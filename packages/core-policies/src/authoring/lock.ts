/* Keeps users' tests and summaries from writing to the container that is calling them. */
import { checkUnfrozen, isFrozen, lockedError } from './faults.js';

/** The state of a container that can be locked. */
export interface Lockable {
  locked: boolean;
}

/** Every write starts with this. */
export function checkUnlocked(state: Lockable): void {
  // V8 tests a field for `true` in fewer steps than for being truthy.
  if (state.locked === true) throw lockedError();
}

/**
 * As `checkUnlocked`, and it refuses frozen state too. Freezing does not protect a typed array or a
 * `Map`, so a write to one could get half-way.
 */
export function checkWritable(state: Lockable): void {
  checkUnlocked(state);
  try {
    // This fails if the state is frozen, and is far cheaper than asking.
    state.locked = false;
  } catch {
    checkUnfrozen(state);
  }
}

/** Runs users' code that may read the container but not write to it. */
export function whileLocked<T>(state: Lockable, run: () => T): T {
  // Frozen state cannot take the lock, and refuses writes without it.
  if (state.locked || isFrozen(state)) return run();
  state.locked = true;
  try {
    return run();
  } finally {
    state.locked = false;
  }
}
