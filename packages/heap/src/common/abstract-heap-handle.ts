import type { HeapHandle } from '@pbds/core-policies';

/** Makes a handle print as its value, without the heap behind it. */
export abstract class AbstractHeapHandle<T> implements HeapHandle<T> {
  abstract readonly value: T;
  abstract get valid(): boolean;

  // A tag also keeps reactive frameworks from wrapping the handle, which would change its identity.
  get [Symbol.toStringTag](): string {
    return 'HeapHandle';
  }

  toJSON(): HeapHandle<T> {
    return { value: this.value, valid: this.valid };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): HeapHandle<T> {
    return this.toJSON();
  }
}
