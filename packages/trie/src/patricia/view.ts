import type { MultiwayNodeView } from '@pbds/core-policies';
import { AbstractView, summaryOf } from '@pbds/core-policies/authoring';
import type { TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { END } from './key-reader.js';
import { firstEntry } from './navigation.js';

/**
 * A node of a trie. Its `entries` hold the key that equals its `prefix`, if there is one, and all
 * longer keys lie in its `children`.
 */
export interface TrieNodeView<K, V, S> extends MultiwayNodeView<K, V, S> {
  /** What every key in the subtree starts with. The root's is empty. */
  readonly prefix: K;
}

/**
 * Shows the textbook trie, in which a key lies in the node that spells it. So the child under
 * `END` appears as its branch's own entry, and every other entry as a node without children.
 */
export class TrieView<K, V, S>
  extends AbstractView<K, V, S, TrieNode<K, V>>
  implements TrieNodeView<K, V, S>
{
  declare protected readonly engine: TrieEngine<K, V, S>;

  override get summary(): S {
    const { engine, node } = this;
    const policy = engine.summary;
    if (policy === undefined) return undefined as S;
    return engine.whilePinned(() =>
      node.isEntry ? policy.of(node.value, node.key) : summaryOf(engine, node),
    );
  }

  get prefix(): K {
    const { engine, node } = this;
    return node.isEntry ? node.key : engine.reader.truncate(firstEntry(node).key, node.depth);
  }

  get entries(): [K, V][] {
    const { node } = this;
    const entry = node.isEntry ? node : (node.child(END) as Entry<K, V> | null);
    return entry === null ? [] : [[entry.key, entry.value]];
  }

  get children(): this[] {
    const { node } = this;
    const edges = node.isEntry ? [] : node.edges();
    return edges.filter(([label]) => label !== END).map(([, child]) => this.viewOf(child));
  }
}
