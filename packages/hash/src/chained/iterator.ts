import { AbstractIterator, project, type Projection } from '@pbds/core-policies/authoring';
import type { ChainedEngine } from './engine.js';
import type { Numbering } from './numbering.js';

/** The key at the position of a removed entry. */
export const HOLE: unknown = Symbol();

/** Goes through a chained table in insertion order, and sees every change, as a `Map`'s does. */
export class ChainedIterator<K, V> extends AbstractIterator<unknown> {
  /** The next position to look at, in `numbering`. */
  private position: number;
  private numbering: Numbering;

  constructor(
    /** Dropped at the end, which is final. */
    private engine: ChainedEngine<K, V> | null,
    private readonly projection: Projection,
  ) {
    super();
    this.position = engine!.first;
    this.numbering = engine!.numbering;
  }

  advance(): number {
    const { engine } = this;
    if (engine === null) return -1;
    let { position } = this;
    if (this.numbering !== engine.numbering) {
      position = engine.numbering.positionOf(this.numbering.serialAt(position)) | 0;
      this.numbering = engine.numbering;
    }
    const { used } = engine;
    if (engine.size !== used) while (position < used && engine.keyAt(position) === HOLE) position++;
    this.position = (position + 1) | 0;
    if (position < used) return position;
    this.engine = null;
    return -1;
  }

  next(): IteratorResult<unknown, undefined> {
    const position = this.advance();
    const { engine } = this;
    const done = engine === null;
    const value = done
      ? undefined
      : project(this.projection, engine.keyAt(position), engine.valueAt(position));
    // With one place that makes results, V8 need not allocate them.
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}
