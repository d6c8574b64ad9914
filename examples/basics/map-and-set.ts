// Every map has the interface of Map, and every set that of Set, so one function serves them all.
import assert from 'node:assert/strict';
import { HashMap, HashSet, ProbingHashMap, ProbingHashSet } from '@pbds/hash';
import { ListMap, ListSet } from '@pbds/list-update';
import type { MapContainer, SetContainer } from '@pbds/traits';
import { RedBlackTreeMap, RedBlackTreeSet, SortedArrayMap, SplayTreeSet } from '@pbds/tree';
import { TrieMap, TrieSet } from '@pbds/trie';

const words = 'to be or not to be'.split(' ');

function countWords(counts: MapContainer<string, number>): void {
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  counts.delete('or');
  // Unlike set, insert never overwrites.
  assert.equal(counts.insert('to', 0), false);
  assert.deepEqual(Object.fromEntries(counts), { to: 2, be: 2, not: 1 });
}

countWords(new HashMap());
countWords(new ProbingHashMap());
countWords(new RedBlackTreeMap());
countWords(new SortedArrayMap());
countWords(new TrieMap());
countWords(new ListMap());

function dropCommonWords(distinct: SetContainer<string>): void {
  assert.equal(distinct.size, 4);
  assert.deepEqual([...distinct.difference(new Set(['to', 'be']))].sort(), ['not', 'or']);
}

dropCommonWords(new HashSet(words));
dropCommonWords(new ProbingHashSet(words));
dropCommonWords(new RedBlackTreeSet(words));
dropCommonWords(new SplayTreeSet(words));
dropCommonWords(new TrieSet(words));
dropCommonWords(new ListSet(words));
