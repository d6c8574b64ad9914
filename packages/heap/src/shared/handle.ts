import type { HeapHandle } from '@pbds/core-policies';

const TARGET = Symbol();

/**
 * What users hold. It only points at the engine's own record of a value, so nothing that is written
 * to it can reach the heap.
 */
export class Handle<T> implements HeapHandle<T> {
  private readonly [TARGET]: HeapHandle<T>;

  constructor(target: HeapHandle<T>) {
    this[TARGET] = target;
  }

  /** The record behind a handle, or `undefined` for anything else. */
  static targetOf<T>(handle: HeapHandle<T>): HeapHandle<T> | undefined {
    return handle instanceof Handle ? handle[TARGET] : undefined;
  }

  get value(): T {
    return this[TARGET].value;
  }

  set value(_value: T) {
    throw new TypeError('A handle is read-only. Use update.');
  }

  get valid(): boolean {
    return this[TARGET].valid;
  }

  // A tag also keeps reactive frameworks from wrapping the handle, and with it the heap's insides.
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
