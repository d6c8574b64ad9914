// A typeahead: the most used completions of what was typed, and then those of likely typos.
import assert from 'node:assert/strict';
import { bestCompletions, codePointAccess, fuzzySearch, maxOf, TrieMap } from '@pbds/trie';

const searches = {
  java: 700,
  javascript: 900,
  javelin: 20,
  jazz: 300,
  python: 800,
  '🐍 python': 5,
};
const uses = new TrieMap(Object.entries(searches), {
  access: codePointAccess,
  summary: maxOf((count: number) => count),
});

function suggest(typed: string, limit = 3): string[] {
  const shown = new Set<string>();
  for (const [word] of bestCompletions(uses, typed)) {
    if (shown.add(word).size === limit) return [...shown];
  }
  // Nearly every word starts within one edit of one or two letters.
  if (typed.length < 3) return [...shown];
  const typos = [...fuzzySearch(uses, typed, 1, { prefix: true, transpositions: true })];
  for (const { key } of typos.sort((a, b) => b.value - a.value)) shown.add(key);
  return [...shown].slice(0, limit);
}

function choose(word: string): void {
  uses.findOrInsert(word, 0).value++;
}

assert.deepEqual(suggest('ja'), ['javascript', 'java', 'jazz']);
assert.deepEqual(suggest('jave'), ['javelin', 'javascript', 'java']);
assert.deepEqual(suggest('javsc'), ['javascript']); // a missing letter
assert.deepEqual(suggest('pyht'), ['python']); // two letters swapped
assert.deepEqual(suggest('a pyth'), ['🐍 python']); // an emoji is one symbol
assert.deepEqual(suggest('rust'), []);

for (const word of ['ruby', 'rust', 'rust']) choose(word);
assert.deepEqual(suggest('ru'), ['rust', 'ruby']);
