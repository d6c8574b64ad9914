import type { MapCursor } from '@pbds/core-policies';
import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from './engine.js';
import type { BTreeNode } from './node.js';

/** A place in a leaf. Any insert or removal may shift entries, and so ends it. */
export class BTreeCursor<K, V> extends AbstractHandle<K, V> implements MapCursor<K, V> {
  private readonly version: number;

  constructor(
    readonly engine: BTreeEngine<K, V, unknown>,
    private readonly node: BTreeNode<K>,
    readonly index: number,
  ) {
    super();
    this.version = engine.version;
  }

  get valid(): boolean {
    return this.version === this.engine.version;
  }

  /** The entry's leaf, as long as the cursor lasts. */
  get leaf(): BTreeNode<K> {
    if (!this.valid) this.check();
    return this.node;
  }

  get key(): K {
    return this.leaf.keys.at(this.index)!;
  }

  get value(): V {
    return this.leaf.items.at(this.index) as V;
  }

  set value(value: V) {
    const { leaf } = this;
    this.engine.checkValueWritable();
    this.engine.setValue(leaf, this.index, value);
  }

  next(): this | undefined {
    return this.engine.cursorNear(this.leaf, this.index + 1) as this | undefined;
  }

  prev(): this | undefined {
    return this.engine.cursorNear(this.leaf, this.index - 1) as this | undefined;
  }
}
