import { AbstractIterator, project, type Projection } from '@pbds/core-policies/authoring';
import type { ChainedTable } from './chained-table.js';
import type { Numbering } from './numbering.js';

/** Goes through a chained table in insertion order, and sees every change, as a `Map`'s does. */
export class ChainedIterator<K, V> extends AbstractIterator<unknown> {
  /** The next position to look at, in `numbering`. */
  private position: number;
  private numbering: Numbering;

  constructor(
    /** Dropped at the end, which is final. */
    private table: ChainedTable<K, V> | null,
    private readonly projection: Projection,
  ) {
    super();
    this.position = table!.first;
    this.numbering = table!.numbering;
  }

  advance(): number {
    const { table } = this;
    if (table === null) return -1;
    let { position } = this;
    if (this.numbering !== table.numbering) {
      position = table.numbering.positionOf(this.numbering.serialAt(position)) | 0;
      this.numbering = table.numbering;
    }
    for (; position < table.used; position++) {
      this.position = position + 1;
      if (table.size === table.used || table.isLive(position)) return position;
    }
    this.table = null;
    return -1;
  }

  next(): IteratorResult<unknown, undefined> {
    const position = this.advance();
    const { table } = this;
    const done = table === null;
    const value = done
      ? undefined
      : project(this.projection, table.keyAt(position), table.valueAt(position));
    // With one place that makes results, V8 need not allocate them.
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}
