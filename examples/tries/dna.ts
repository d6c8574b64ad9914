// A trie over the four letters of DNA.
import assert from 'node:assert/strict';
import { alphabetAccess, TrieSet } from '@pbds/trie';

const reads = new TrieSet(['GATTACA', 'GATC', 'ACGT', 'GAGA'], { access: alphabetAccess('ACGT') });

assert.deepEqual([...reads.keys({ prefix: 'GAT' })], ['GATC', 'GATTACA']);
assert.equal(reads.has('GAT'), false);
assert.throws(() => reads.add('GAUC'), RangeError);
