/* The keys that start with a prefix lie side by side under the natural order and its reverse. */
import { compareNaturally, describe } from '@pbds/core-policies/authoring';
import type { TreeEngine } from './engine.js';

type Tree = TreeEngine<unknown, unknown, unknown>;

/** The ranks `[from, to)` of the strings or arrays that start with `prefix`. */
export function spanOfPrefix(tree: Tree, prefix: unknown): [from: number, to: number] {
  if (tree.kind === 'custom') {
    throw new TypeError('A prefix needs the natural order or its reverse.');
  }
  if (typeof prefix === 'string') return spanOfString(tree, prefix);
  if (!Array.isArray(prefix)) {
    throw new TypeError(`A prefix must be a string or an array, not ${describe(prefix)}.`);
  }
  tree.checkKey(prefix);
  // A key with the greatest code that an array with the prefix can have.
  const greatest = [...prefix, Infinity];
  const rank = (side: number): number =>
    tree.rank(side > 0 === tree.descending ? prefix : greatest, false, (_, key) => {
      const start = (key as unknown[]).slice(0, prefix.length);
      return compareNaturally(prefix, start) === 0 ? side : tree.compare(prefix, key);
    });
  return [rank(-1), rank(1)];
}

function spanOfString(tree: Tree, prefix: string): [from: number, to: number] {
  const { descending } = tree;
  const start = tree.rank(prefix, descending);
  // The least string above all that start with the prefix has its last unit raised, if one can be.
  let last = prefix.length - 1;
  while (prefix[last] === '\uffff') last--;
  let end = descending ? 0 : tree.size;
  if (last >= 0) {
    const above = prefix.slice(0, last) + String.fromCharCode(prefix.charCodeAt(last) + 1);
    end = tree.rank(above, descending);
  }
  return descending ? [end, start] : [start, end];
}
