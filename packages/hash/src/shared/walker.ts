import { AbstractIterator, type Projection } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';

/** An iterator that the engine can also step by position. */
export abstract class Walker<K, V> extends AbstractIterator<unknown> {
  constructor(
    protected readonly engine: Engine<K, V>,
    private readonly projection: Projection,
  ) {
    super();
  }

  /** The position of the next entry, or -1 after the last. */
  abstract advance(): number;

  /** V8 avoids allocating the result only if there is one `return`, and `done` is set from literals. */
  next(): IteratorResult<unknown, undefined> {
    const { engine, projection } = this;
    const position = this.advance();
    let done = true;
    let value: unknown;
    if (position >= 0) {
      done = false;
      value = projection === 0 ? engine.keyAt(position) : engine.valueAt(position);
      if (projection === 2) value = [engine.keyAt(position), value];
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}
