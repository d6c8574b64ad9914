/* The keys that start with a prefix lie side by side. */
import { describe } from '@pbds/core-policies/authoring';
import type { TreeEngine } from './engine.js';
import { sideOf } from './leading.js';

type Tree = TreeEngine<unknown, unknown, unknown>;

/** The ranks `[from, to)` of the keys that start with a string, or with an array's fields. */
export function spanOfPrefix(tree: Tree, prefix: unknown): [from: number, to: number] {
  const isNatural = tree.kind !== 'custom';
  if (typeof prefix === 'string') {
    if (isNatural) return spanOfString(tree, prefix);
    throw new TypeError(
      'A prefix needs the natural order or its reverse if it is a string. ' +
        'Under sortKey or orderBy, give an array of the first fields.',
    );
  }
  if (!Array.isArray(prefix)) {
    throw new TypeError(`A prefix must be a string or an array, not ${describe(prefix)}.`);
  }
  const side = sideOf(tree.compare, prefix, 'A prefix');
  const start = (): number => tree.partitionPoint((key) => side(key) < 0);
  const end = (): number => tree.partitionPoint((key) => side(key) <= 0);
  if (!isNatural) return [start(), end()];
  // As a key, the prefix itself lies at one end of the span, and `rank` finds a key faster.
  const rank = tree.rank(prefix, tree.descending);
  return tree.descending ? [start(), rank] : [rank, end()];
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
