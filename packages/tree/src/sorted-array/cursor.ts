import type { MapCursor } from '@pbds/core-policies';
import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { SortedArrayEngine } from './engine.js';

/** An index. Any insert or removal may shift entries, and so ends it. */
export class SortedArrayCursor<K, V> extends AbstractHandle<K, V> implements MapCursor<K, V> {
  private readonly version: number;

  constructor(
    readonly engine: SortedArrayEngine<K, V, unknown>,
    private readonly index: number,
  ) {
    super();
    this.version = engine.version;
  }

  get valid(): boolean {
    return this.version === this.engine.version;
  }

  /** The entry's index, as long as the cursor lasts. */
  get rank(): number {
    if (!this.valid) this.check();
    return this.index;
  }

  get key(): K {
    return this.engine.keyIn(this.engine.run, this.rank);
  }

  get value(): V {
    return this.engine.valueIn(this.engine.run, this.rank);
  }

  set value(value: V) {
    const { rank } = this;
    this.engine.checkValueWritable();
    this.engine.setValue(rank, value);
  }

  next(): this | undefined {
    return this.engine.cursorAt(this.rank + 1) as this | undefined;
  }

  prev(): this | undefined {
    return this.engine.cursorAt(this.rank - 1) as this | undefined;
  }
}
