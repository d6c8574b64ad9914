import { AbstractIterator, type Projection } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';

/** An iterator that can also be stepped without making results. */
export abstract class Walker<K, V> extends AbstractIterator<unknown> {
  constructor(
    protected readonly engine: Engine<K, V>,
    private readonly projection: Projection,
  ) {
    super();
  }

  /** The position of the next entry, or -1 after the last. */
  abstract advance(): number;

  /** With one place that makes results, and a constant `done` on each path, V8 allocates none. */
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
