// Listing, counting and ranking by prefix, and splitting a trie.
import assert from 'node:assert/strict';
import { TrieSet } from '@pbds/trie';

const words = new TrieSet(['trie', 'heap', 'tree', 'hash', 'treap', 'list']);

assert.deepEqual([...words.keys({ prefix: 'tre' })], ['treap', 'tree']);
assert.equal(words.count({ prefix: 'h' }), 2);
assert.equal(words.rank('tr'), 3);

// Keys up to the given one stay, and the greater ones move.
const later = words.split('list');
assert.deepEqual([...words], ['hash', 'heap', 'list']);
assert.equal(later.count({ prefix: 'tr' }), 3);
