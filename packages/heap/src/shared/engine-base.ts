import { checkWritable, whileLocked } from '@pbds/core-policies/authoring';

/** What every engine here has: a version, and core's lock. */
export class EngineBase {
  /** Counts structural changes, so that an iterator or a handle can tell that it is out of date. */
  version = 0;
  locked = false;

  /** Throws unless the heap may change. Every write calls it first. */
  checkWritable(): void {
    checkWritable(this);
  }

  /** Runs a user's code, which may read the heap but not write to it. */
  whileLocked<R>(run: () => R): R {
    return whileLocked(this, run);
  }
}
