import type { ContainerIterator } from '@pbds/core-policies';
import { AbstractIterator, staleIteratorError } from '@pbds/core-policies/authoring';

/** Yields `produce()` for as long as `hasMore()`. Once it has ended, it stays ended. */
class StepIterator<T> extends AbstractIterator<T> {
  private ended = false;

  constructor(
    private readonly hasMore: () => boolean,
    private readonly produce: () => T,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const done = (this.ended ||= !this.hasMore());
    return { value: done ? undefined : this.produce(), done } as IteratorResult<T, undefined>;
  }
}

/** Pops a queue lazily, until it is empty. */
export function drain<T>(queue: { size: number; pop(): T | undefined }): ContainerIterator<T> {
  return new StepIterator(
    () => queue.size > 0,
    () => queue.pop() as T,
  )[Symbol.iterator]();
}

/** Yields `produce()` once for each value of an engine. After a change to it, the next step throws. */
export function iterateUnchanged<T>(
  engine: { readonly size: number; readonly version: number },
  produce: () => T,
): ContainerIterator<T> {
  const { version } = engine;
  let left = engine.size;
  const hasMore = (): boolean => {
    if (engine.version !== version) throw staleIteratorError();
    return left > 0;
  };
  return new StepIterator(hasMore, () => {
    const value = produce();
    left--;
    return value;
  })[Symbol.iterator]();
}
