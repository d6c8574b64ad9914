/* Keeps users' tests and summaries from writing to the container that is calling them. */
import { lockedError } from './faults.js';

/** The state of a container that can be locked. */
export interface Lockable {
  locked: boolean;
}

/** Every write starts with this. */
export function checkUnlocked(state: Lockable): void {
  if (state.locked) throw lockedError();
}

/** Runs users' code that may read the container but not write to it. */
export function whileLocked<T>(state: Lockable, run: () => T): T {
  // Frozen state cannot take the lock, and refuses writes without it.
  if (state.locked || Object.isFrozen(state)) return run();
  state.locked = true;
  try {
    return run();
  } finally {
    state.locked = false;
  }
}
