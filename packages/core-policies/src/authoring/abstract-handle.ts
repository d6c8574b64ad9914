import { staleHandleError } from './faults.js';

/** The base of handles and cursors into maps and sets. */
export abstract class AbstractHandle<K, V> {
  abstract get valid(): boolean;
  abstract get key(): K;
  /** On a set, the key. */
  abstract get value(): V;

  // A tag also keeps reactive frameworks from wrapping the handle, and with it the container's
  // nodes, which the container would then not know as its own.
  get [Symbol.toStringTag](): string {
    return 'Handle';
  }

  /** Throws `InvalidHandleError` unless the handle lasts. */
  protected check(): void {
    if (!this.valid) throw staleHandleError();
  }

  /** The entry, without the container behind it. */
  toJSON(): object {
    return this.valid ? { key: this.key, value: this.value } : { valid: false };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }
}
