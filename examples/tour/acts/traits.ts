import { deepStrictEqual, ok } from 'node:assert';
import { HashSet } from '@pbds/hash';
import { dispatch, insertAll, recommend, sameEntries, traitsOf } from '@pbds/traits';
import type { SetContainer } from '@pbds/traits';
import { BTreeSet } from '@pbds/tree';
import { TrieSet } from '@pbds/trie';
import { wordCounts } from '../data.js';
import { formatCount, heading } from '../stage.js';

/** Counts the words that start with `prefix`, by the best route that the set has. */
function countByPrefix(words: SetContainer<string>, prefix: string): [number, route: string] {
  return dispatch(words, {
    trie: (trie) => [trie.count({ prefix }), 'reading the size of a subtree'],
    tree: (tree) => [tree.count({ gte: prefix, lt: `${prefix}\uffff` }), 'subtracting two ranks'],
    container: (any) => [[...any].filter((word) => word.startsWith(prefix)).length, 'scanning'],
  });
}

/** One generic function over three structures, and advice on which to pick. */
export function traitsAct(): void {
  heading('@pbds/traits: one function, the best route on each structure');
  const words = Array.from(wordCounts().slice(0, 10_000), ({ word }) => word);
  const expected = words.filter((word) => word.startsWith('inter')).length;
  console.log(`How many of ${formatCount(words.length)} common words start with "inter"?\n`);

  const sets = [new HashSet<string>(), new BTreeSet<string>(), new TrieSet<string>()];
  for (const set of sets) {
    insertAll(set, words);
    ok(sameEntries(set, sets[0]));
    const [count, route] = countByPrefix(set, 'inter');
    deepStrictEqual(count, expected);
    console.log(`  ${traitsOf(set).tag.padEnd(14)} ${count}, by ${route}`);
  }

  console.log('\nWhich maps keep key order and have handles that last?\n');
  for (const choice of recommend({ shape: 'map', keyOrder: true, lastingHandles: true })) {
    console.log(`  ${choice.name.padEnd(16)} ${choice.package}  for ${choice.suits}`);
  }
}
