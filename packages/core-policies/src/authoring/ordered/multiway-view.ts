import type { MultiwayNodeView } from '../../contracts/ordered.js';
import type { Subtree } from './summary.js';
import { AbstractView } from './view.js';

/** The view of a node with any number of entries and children. */
export class MultiwayView<K, V, S, N extends Subtree = Subtree>
  extends AbstractView<K, V, S, N>
  implements MultiwayNodeView<K, V, S>
{
  get entries(): [K, V][] {
    const { engine, node } = this;
    return this.parts().flatMap((child, part): [K, V][] =>
      child ? [] : [[engine.keyAt(node, part), engine.valueAt(node, part)]],
    );
  }

  get children(): this[] {
    return this.parts().flatMap((child) => (child ? [this.viewOf(child as N)] : []));
  }

  private parts(): (Subtree | null)[] {
    const { engine, node } = this;
    return Array.from({ length: engine.partCount(node) }, (_, part) => engine.childAt(node, part));
  }
}
