import { checkUnfrozen, lockedError } from '@pbds/core-policies/authoring';

/** The base of every engine here. It refuses writes from a user's test, and once it is frozen. */
export class Lockable {
  /** Counts structural changes, so that an iterator or a handle can tell that it is out of date. */
  version = 0;
  private locked = false;

  /** Throws unless the heap may change. Every write calls it first. */
  checkWritable(): void {
    if (this.locked) throw lockedError();
    // Freezing does not protect a typed array or a `Map`, so a write could get half-way. This
    // assignment fails first, and is far cheaper than `Object.isFrozen`.
    try {
      this.locked = false;
    } catch {
      checkUnfrozen(this);
    }
  }

  /** Runs a user's code, which may read the heap but not write to it. */
  whileLocked<R>(run: () => R): R {
    const { locked } = this;
    // Unlike an assignment, this does not throw in a frozen heap, which needs no lock.
    Reflect.set(this, 'locked', true);
    try {
      return run();
    } finally {
      Reflect.set(this, 'locked', locked);
    }
  }
}
