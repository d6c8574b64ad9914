import type { ContainerIterator } from '@pbds/core-policies';
import { AbstractIterator, project, type Projection } from '@pbds/core-policies/authoring';
import { NO_SLOTS, offsetOfStored } from './engine.js';
import { END, SLOTS, STRIDE, type List } from './fields.js';

/**
 * Follows the order that the list had at the start, which lookups cannot disturb. It skips keys
 * that have gone since, and reads each value when its turn comes.
 */
class ListIterator<T> extends AbstractIterator<T> {
  private snapshot: unknown[];
  private position = 0;

  constructor(
    private readonly list: List,
    private readonly projection: Projection,
    /** How many slots after its key an entry's value lies. */
    private readonly valueField: 0 | 1,
  ) {
    super();
    this.snapshot = list[SLOTS].slice(0, list[END]);
  }

  next(): IteratorResult<T, undefined> {
    const { list, snapshot } = this;
    const slots = list[SLOTS];
    while (this.position < snapshot.length) {
      let offset = this.position;
      const key = snapshot[offset];
      this.position += list[STRIDE];
      if (offset >= list[END] || !Object.is(slots[offset], key)) {
        offset = offsetOfStored(list, key);
        if (offset < 0) continue;
      }
      const value = project(this.projection, key, slots[offset + this.valueField]) as T;
      return { value, done: false };
    }
    this.snapshot = NO_SLOTS;
    return { value: undefined, done: true };
  }
}

export function iterate<T>(
  list: List,
  projection: Projection,
  valueField: 0 | 1,
): ContainerIterator<T> {
  return new ListIterator<T>(list, projection, valueField)[Symbol.iterator]();
}
