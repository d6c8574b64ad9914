import type { MapCursor } from '@pbds/core-policies';
import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { neighbourOf, ownerOf } from './navigation.js';

/** A cursor holds only its entry, and so follows it through every change, split and join. */
export class TrieCursor<K, V> extends AbstractHandle<K, V> implements MapCursor<K, V> {
  constructor(private readonly target: Entry<K, V>) {
    super();
  }

  get valid(): boolean {
    return this.target.parent !== null;
  }

  /** The entry, as long as the cursor lasts. */
  get entry(): Entry<K, V> {
    this.check();
    return this.target;
  }

  get key(): K {
    return this.entry.key;
  }

  get value(): V {
    return this.entry.value;
  }

  set value(value: V) {
    const { entry } = this;
    const engine = ownerOf(entry) as TrieEngine<K, V, unknown>;
    engine.checkValueWritable();
    engine.write(entry, value);
  }

  next(): this | undefined {
    return cursorOf(neighbourOf(this.entry, 1)) as this | undefined;
  }

  prev(): this | undefined {
    return cursorOf(neighbourOf(this.entry, -1)) as this | undefined;
  }
}

export function cursorOf<K, V>(entry: Entry<K, V> | null): TrieCursor<K, V> | undefined {
  return entry === null ? undefined : new TrieCursor(entry);
}
