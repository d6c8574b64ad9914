const BRAND = Symbol.for('pbds.error');

/**
 * The parent of the errors that containers define. Thrown as it is when a container is changed
 * from a callback that may only read it.
 *
 * `instanceof` holds across copies of this package.
 */
export class ContainerError extends Error {
  /** The `code` of this class's errors. */
  static readonly code: string = 'ERR_PBDS_CONTAINER';

  override name = 'ContainerError';
  /** A stable identifier of the kind of error. */
  readonly code: string = (this.constructor as typeof ContainerError).code;

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: ContainerError | undefined): boolean {
    // A user's subclass inherits its code, and so matches by prototype alone.
    return value?.[BRAND] && Object.hasOwn(this, 'code')
      ? this === ContainerError || value.code === this.code || super[Symbol.hasInstance](value)
      : super[Symbol.hasInstance](value);
  }
}
