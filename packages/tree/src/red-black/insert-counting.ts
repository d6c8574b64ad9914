import { resizePath } from '../shared/binary/links.js';
import { BinaryNode } from '../shared/binary/node.js';
import { fixRedParent } from './balance.js';

/**
 * Inserts into a tree that `isPlain` and is not empty, unless the key is there.
 * It counts the new entry on the way down, which saves an insert the way back up, and costs a key
 * that is present that way instead.
 */
export function insertCounting<V>(anchor: BinaryNode<number, V>, key: number, value: V): boolean {
  let node = anchor.left!;
  for (let next; ; node = next) {
    node.size++;
    if (key < node.key) {
      if ((next = node.left) === null) break;
    } else if (key > node.key) {
      if ((next = node.right) === null) break;
    } else {
      resizePath(node, anchor, -1);
      return false;
    }
  }
  const leaf = new BinaryNode(key, value, node);
  if (key < node.key) node.left = leaf;
  else node.right = leaf;
  fixRedParent(leaf, anchor);
  return true;
}
