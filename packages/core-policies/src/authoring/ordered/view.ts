import type { NodeView } from '../../contracts/ordered.js';
import { InvalidHandleError } from '../../errors/invalid-handle-error.js';
import type { OrderedEngine } from './engine.js';
import type { Subtree } from './summary.js';

/** The base of node views. */
export abstract class AbstractView<K, V, S, N extends Subtree> implements NodeView<S> {
  private readonly stamp: number;

  constructor(
    protected readonly engine: OrderedEngine<K, V, S>,
    private readonly subtree: N,
  ) {
    this.stamp = engine.version + engine.revision;
  }

  /** The node, as long as the view lasts. */
  protected get node(): N {
    if (this.stamp === this.engine.version + this.engine.revision) return this.subtree;
    throw new InvalidHandleError('A write or splay ended this node view. Call root() again.');
  }

  /** A view, of this one's class, of another node. */
  protected viewOf(node: N): this {
    return new (this.constructor as new (engine: unknown, node: N) => this)(this.engine, node);
  }

  get size(): number {
    return this.node.size;
  }

  get summary(): S {
    const { engine, node } = this;
    return (engine.summary && engine.summaryOfNode(node)) as S;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `[NodeView(${this.subtree.size})]`;
  }
}
