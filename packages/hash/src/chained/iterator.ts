import type { Projection } from '@pbds/core-policies/authoring';
import { HOLE } from '../shared/entries.js';
import { MAX_SLOTS } from '../shared/storage.js';
import { Walker } from '../shared/walker.js';
import type { ChainedEngine } from './engine.js';
import type { Numbering } from './numbering.js';

/** Goes through a chained table in insertion order, and sees every change, as a `Map`'s does. */
export class ChainedIterator<K, V> extends Walker<K, V> {
  declare protected readonly engine: ChainedEngine<K, V>;
  /** The next position to look at, in `numbering`. `MAX_SLOTS` after the end, which is final. */
  private position: number;
  private numbering: Numbering;

  constructor(engine: ChainedEngine<K, V>, projection: Projection) {
    super(engine, projection);
    this.position = engine.first;
    this.numbering = engine.numbering;
  }

  advance(): number {
    const { engine } = this;
    let { position } = this;
    if (this.numbering !== engine.numbering && position < MAX_SLOTS) {
      position = engine.numbering.positionOf(this.numbering.stampAt(position)) | 0;
      this.numbering = engine.numbering;
    }
    const { used } = engine;
    if (engine.size !== used) while (position < used && engine.keyAt(position) === HOLE) position++;
    if (position < used) {
      this.position = (position + 1) | 0;
      return position;
    }
    this.position = MAX_SLOTS;
    return -1;
  }
}
