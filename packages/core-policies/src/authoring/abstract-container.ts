import type { Container, ContainerIterator } from '../contracts/containers.js';
import type { AnyTraits, Traits } from '../contracts/traits.js';
import { inspectContainer, type Inspect } from './inspect.js';

/**
 * The root of every container. It has no fields, and only cold methods: V8 shares a method's type
 * feedback among all subclasses, so a hot method belongs in the concrete class.
 */
export abstract class AbstractContainer<
  T,
  Declared extends AnyTraits = Traits,
> implements Container<T, Declared> {
  abstract get traits(): Declared;
  abstract get policies(): object;
  abstract get size(): number;
  /** The class's name, which survives minifiers. */
  abstract get [Symbol.toStringTag](): string;
  abstract [Symbol.iterator](): ContainerIterator<T>;
  abstract clear(): void;
  abstract clone(): this;

  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: object,
    inspect?: Inspect,
  ): string {
    return inspectContainer(this, this.traits.shape, depth, options, inspect);
  }
}
