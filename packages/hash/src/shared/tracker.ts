import type { Projection } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';
import type { Walker } from './walker.js';

/**
 * How handles and iterators keep their place while a table changes. A chained table's `Numbering`
 * lets them follow entries that move. An open table's `Occupancy` only tells them of the change.
 */
export interface Tracker<K, V> {
  /** What a handle keeps beside the position, to tell later what became of its entry. */
  stampAt(position: number): number;
  /** Where the entry with this stamp is now, or -1 if its handle no longer lasts. */
  follow(position: number, stamp: number, engine: Engine<K, V>): number;
  /** Starts a pass over the entries. */
  walk(engine: Engine<K, V>, projection: Projection): Walker<K, V>;
}
