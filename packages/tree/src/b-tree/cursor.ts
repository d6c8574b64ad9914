import type { MapCursor } from '@pbds/core-policies';
import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { KeyedNode } from '../shared/coded/node.js';
import type { BTreeEngine } from './engine.js';

/** A place in a leaf. Any insert or removal may shift entries, and so ends it. */
export class BTreeCursor<K, V> extends AbstractHandle<K, V> implements MapCursor<K, V> {
  private readonly version: number;
  private readonly epoch: number;

  constructor(
    readonly engine: BTreeEngine<K, V, unknown>,
    private readonly node: KeyedNode<K>,
    readonly index: number,
    /** The number of entries before this one. */
    readonly rank: number,
  ) {
    super();
    this.version = engine.version;
    this.epoch = engine.tree.epoch;
  }

  get valid(): boolean {
    return this.version === this.engine.version;
  }

  /** The entry's leaf, as long as the cursor lasts. A write may have replaced it with a copy. */
  get leaf(): KeyedNode<K> {
    const { tree } = this.engine;
    if (this.epoch === tree.epoch) return this.node;
    this.check();
    return tree.find(this.rank).leaf;
  }

  get key(): K {
    return this.engine.keyIn(this.leaf, this.index);
  }

  get value(): V {
    return this.engine.valueIn(this.leaf, this.index);
  }

  set value(value: V) {
    this.check();
    this.engine.checkValueWritable();
    this.engine.setValueAt(this.rank, value);
  }

  next(): this | undefined {
    const { leaf, index } = this;
    return this.at(leaf, index + 1, this.rank + leaf.sizeAt(index));
  }

  prev(): this | undefined {
    const { leaf, index } = this;
    return this.at(leaf, index - 1, this.rank - (index > 0 ? leaf.sizeAt(index - 1) : 1));
  }

  /** The cursor of an index that may lie just outside the leaf. */
  private at(leaf: KeyedNode<K>, index: number, rank: number): this | undefined {
    const { engine } = this;
    if (index < 0 || index >= leaf.width) return engine.cursorAt(rank) as this | undefined;
    return new BTreeCursor(engine, leaf, index, rank) as this;
  }
}
