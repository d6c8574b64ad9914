import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { Engine } from './engine.js';

/** The key of all that a handle knows, so that no assignment can point it at another position. */
const PLACE = Symbol();

/** The handle of any hash table. Its engine decides how long it lasts. */
export class HashHandle<K, V> extends AbstractHandle<K, V> {
  declare private readonly [PLACE]: { engine: Engine<K, V>; stamp: number; at: number };

  constructor(engine: Engine<K, V>, position: number) {
    super();
    this[PLACE] = { engine, stamp: engine.stampAt(position), at: position };
  }

  /** Reading it brings the position up to date. */
  get valid(): boolean {
    const place = this[PLACE];
    const position = place.engine.follow(place.at, place.stamp);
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
