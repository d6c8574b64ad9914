// Correcting a misspelt word: the nearest known word, and of equally near ones the most frequent.
import assert from 'node:assert/strict';
import { fuzzySearch, TrieMap } from '@pbds/trie';

const uses = new TrieMap(Object.entries({ receive: 120, relieve: 30, recipe: 45, believe: 800 }));

function correct(word: string): string | undefined {
  const matches = [...fuzzySearch(uses, word, 2)];
  return matches.sort((a, b) => a.distance - b.distance || b.value - a.value)[0]?.key;
}

assert.equal(correct('receve'), 'receive');
assert.equal(correct('delieve'), 'believe');
assert.equal(correct('xylophone'), undefined);
