import type { ContainerIterator } from '../contracts/containers.js';

/** What an iterator over a map or set yields. */
export const Projection = { keys: 0, values: 1, entries: 2 } as const;
export type Projection = (typeof Projection)[keyof typeof Projection];

/** An entry as the projection shows it. */
export function project(projection: Projection, key: unknown, value: unknown): unknown {
  return projection === 0 ? key : projection === 1 ? value : [key, value];
}

/**
 * The base of iterators. It inherits from the runtime's own iterator prototype, and so has
 * whatever iterator helpers the runtime has.
 */
export abstract class AbstractIterator<T> {
  abstract next(): IteratorResult<T, undefined>;

  // A tag also keeps reactive frameworks from wrapping the iterator and the keys that it holds.
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** This iterator, typed with what it inherits at run time. */
  [Symbol.iterator](): ContainerIterator<T> {
    return this as unknown as ContainerIterator<T>;
  }

  /** Prints as the iterator of an array does, since showing the items would use them up. @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return 'Object [Iterator] {}';
  }
}

class Resumable<T> extends AbstractIterator<T> {
  constructor(private readonly source: Iterator<T, unknown>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    return this.source.next() as IteratorResult<T, undefined>;
  }
}

/** Hides a generator's `return`, so that it can go on after a `break`, as a `Map`'s iterator can. */
export function resumable<T>(generator: Iterator<T, unknown>): ContainerIterator<T> {
  return new Resumable(generator)[Symbol.iterator]();
}

Object.setPrototypeOf(
  AbstractIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);
