/**
 * A `ContainerError` by its brand, which is how `instanceof` knows one from another copy of core.
 * The class itself would add a tenth to the bundle of `NumericHeap`.
 */
function lockedError(): Error {
  return Object.assign(new Error('The heap cannot be changed from a test.'), {
    name: 'ContainerError',
    code: 'ERR_PBDS_CONTAINER',
    [Symbol.for('pbds.error')]: true,
  });
}

/** Keeps a heap from changing while a user's test runs, or once the heap has been frozen. */
export class Lock {
  private held = false;

  /** Throws unless the heap may change. Every write calls it first. */
  checkWritable(): void {
    if (this.held) throw lockedError();
    // Throws in a deeply frozen heap, whose typed arrays would still take half of a write.
    this.held = false;
  }

  /** Runs `scan`, and refuses changes meanwhile. */
  hold<R>(scan: () => R): R {
    const { held } = this;
    // Unlike an assignment, this does not throw in a frozen heap, which needs no lock.
    Reflect.set(this, 'held', true);
    try {
      return scan();
    } finally {
      Reflect.set(this, 'held', held);
    }
  }
}
