import { describeConformance } from '@pbds/conformance/associative';
import * as keys from '@pbds/conformance/keys';
import { alphabetAccess, bytesAccess, reverseStringAccess, TrieMap, TrieSet } from '@pbds/trie';
import { checkTrie } from './invariants.js';

const NOT_STRINGS = [7, NaN, null, undefined, ['a'], {}, Symbol('a')];

function conforms(name, Class, fields) {
  describeConformance(name, { Class, check: checkTrie, keyCount: 200, runs: 4, ...fields });
}

conforms('TrieMap', TrieMap, { keys: keys.strings, refusedKeys: NOT_STRINGS, runs: 8 });
conforms('TrieSet', TrieSet, { keys: keys.strings, refusedKeys: NOT_STRINGS });

// Characters from each word of the bitmap, from its edges, and from just past it.
conforms('TrieMap with wide branches', TrieMap, {
  keys: keys.stringsOf('\0\x1e\x1f0>?A^_az~\x7f', 3),
});

conforms('TrieSet of suffixes', TrieSet, {
  keys: keys.reversedStrings,
  options: () => ({ access: reverseStringAccess }),
  refusedKeys: NOT_STRINGS,
});

conforms('TrieMap of bytes', TrieMap, {
  keys: keys.bytes,
  options: () => ({ access: bytesAccess }),
  refusedKeys: ['a', [1], new Int8Array(1), new ArrayBuffer(1), null],
});

conforms('TrieMap of DNA', TrieMap, {
  keys: keys.stringsOf('ACGT', 5),
  options: () => ({ access: alphabetAccess('ACGT') }),
  refusedKeys: ['ACGB', 'a', 'é', 7],
});

conforms("TrieMap of a user's keys", TrieMap, {
  keys: keys.arrays,
  options: (guard) => ({
    access: {
      alphabetSize: 6,
      length: guard((key) => key.length),
      symbolAt: guard((key, index) => key[index]),
    },
  }),
  refusedKeys: [[6], [0, -1], [0.5], ['1'], [NaN], 7],
});

conforms('TrieSet that ignores case', TrieSet, {
  keys: keys.caselessStrings,
  options: (guard) => ({
    access: {
      alphabetSize: 128,
      length: guard((key) => key.length),
      symbolAt: guard((key, index) => key.charCodeAt(index) | 32),
    },
  }),
});
