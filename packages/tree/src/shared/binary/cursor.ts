import type { MapCursor } from '@pbds/core-policies';
import { AbstractHandle } from '@pbds/core-policies/authoring';
import type { BinaryEngine } from './engine.js';
import type { BinaryNode } from './node.js';

/** Points at a node, and so lasts as long as its entry, in whichever tree that is. */
export class BinaryCursor<K, V> extends AbstractHandle<K, V> implements MapCursor<K, V> {
  /** The engine's `epoch` when it was last known to hold the node. A split or join raises that. */
  private epoch: number;

  constructor(
    private engine: BinaryEngine<K, V, unknown>,
    readonly node: BinaryNode<K, V>,
  ) {
    super();
    this.epoch = engine.epoch;
  }

  get valid(): boolean {
    return this.node.size > 0;
  }

  get key(): K {
    if (!this.valid) this.check();
    return this.node.key;
  }

  get value(): V {
    if (!this.valid) this.check();
    return this.node.value;
  }

  set value(value: V) {
    const owner = this.owner();
    owner.checkValueWritable();
    owner.setValue(this.node, value);
  }

  next(): this | undefined {
    return this.owner().cursorBeside(this.node, true) as this | undefined;
  }

  prev(): this | undefined {
    return this.owner().cursorBeside(this.node, false) as this | undefined;
  }

  /** The engine that holds the entry now. Throws if none does. */
  owner(): BinaryEngine<K, V, unknown> {
    if (!this.valid) this.check();
    if (this.epoch !== this.engine.epoch) {
      let anchor = this.node;
      while (anchor.size > 0) anchor = anchor.parent;
      this.engine = anchor.value as BinaryEngine<K, V, unknown>;
      this.epoch = this.engine.epoch;
      this.engine.visit(this.node);
    }
    return this.engine;
  }
}
