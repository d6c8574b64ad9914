import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';

/** A handle's state is one object under this symbol, where no stray assignment can change it. */
const PLACE = Symbol();

/** The handle of any hash table. Its engine's tracker decides how long it lasts. */
export class HashHandle<K, V> extends AbstractHandle<K, V> {
  declare private readonly [PLACE]: { engine: Engine<K, V>; stamp: number; at: number };

  constructor(engine: Engine<K, V>, position: number) {
    super();
    this[PLACE] = { engine, stamp: engine.tracker.stampAt(position), at: position };
  }

  /** Reading it brings the position up to date. */
  get valid(): boolean {
    const place = this[PLACE];
    const position = place.engine.tracker.follow(place.at, place.stamp, place.engine);
    if (position >= 0 && position !== place.at) place.at = position;
    return position >= 0;
  }

  get key(): K {
    this.check();
    return this[PLACE].engine.keyAt(this[PLACE].at);
  }

  get value(): V {
    this.check();
    return this[PLACE].engine.valueAt(this[PLACE].at);
  }

  set value(value: V) {
    this.check();
    const { engine, at } = this[PLACE];
    if (!engine.isMap) throw new TypeError("A set's entries have no value to write.");
    engine.beginWrite().write(at, value);
  }
}

/** The handle of `key`, if it is present. */
export function findIn<K, V>(engine: Engine<K, V>, key: K): HashHandle<K, V> | undefined {
  const position = engine.locate(key);
  return position < 0 ? undefined : new HashHandle(engine, position);
}
