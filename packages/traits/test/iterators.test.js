/* The iterators of the free functions, which no class's conformance suite reaches. */
import { checkIterators } from '@pbds/conformance/iterators';
import { whilePolluted } from '@pbds/conformance/pollution';
import { BinaryHeap, inOrder, PairingHeap } from '@pbds/heap';
import { BTreeSet, diff, maxOf, RedBlackTreeSet } from '@pbds/tree';
import { bestCompletions, fuzzySearch, TrieSet } from '@pbds/trie';
import { describe, expect, it } from 'vitest';

const WORDS = ['car', 'card', 'care', 'cart', 'cat'];
const trie = () => new TrieSet(WORDS, { summary: maxOf((word) => word.length) });

describe.each(
  Object.entries({
    'diff of B-trees': () => diff(new BTreeSet(['cow']), new BTreeSet(WORDS)),
    'diff of red-black trees': () => diff(new RedBlackTreeSet(['cow']), new RedBlackTreeSet(WORDS)),
    fuzzySearch: () => fuzzySearch(trie(), 'cab', 1, { prefix: true }),
    'fuzzySearch without options': () => fuzzySearch(trie(), 'car', 1),
    bestCompletions: () => bestCompletions(trie(), 'ca'),
    'inOrder of an array heap': () => inOrder(new BinaryHeap(WORDS)),
    'inOrder of a linked heap': () => inOrder(new PairingHeap(WORDS)),
  }),
)('%s', (name, open) => {
  it('hides no iterator helper, and goes on after a break', () => checkIterators(open, name));

  it('ignores fields on Object.prototype', () => {
    const fields = { x: 1, gt: 1, limit: 1, reverse: 1, prefix: 1, transpositions: 1, compare: 1 };
    expect(whilePolluted(fields, () => [...open()])).toEqual([...open()]);
  });
});
