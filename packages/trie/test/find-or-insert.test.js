import { stringAccess, sumOf, TrieMap, TrieSet } from '@pbds/trie';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

describe('findOrInsert', () => {
  it('counts words as a Map does', () => {
    const word = fc.string({ unit: fc.constantFrom(...'abé'), maxLength: 5 });
    const property = fc.property(fc.array(word, { size: 'medium' }), (words) => {
      const map = new TrieMap(null, { summary: sumOf((count) => count) });
      const model = new Map();
      for (const [seen, word] of words.entries()) {
        expect(map.summarize()).toBe(seen);
        map.findOrInsert(word, 0).value++;
        model.set(word, (model.get(word) ?? 0) + 1);
      }
      checkTrie(map);
      expect(new Map(map)).toEqual(model);
    });
    fc.assert(property);
  });

  it('searches once, and gives a cursor that steps', () => {
    let reads = 0;
    const access = { ...stringAccess, symbolAt: (key, index) => (reads++, key.charCodeAt(index)) };
    const readsOf = (method, key) => {
      const set = new TrieSet(['car', 'cart', 'dog'], { access });
      reads = 0;
      set[method](key);
      return reads;
    };
    for (const key of ['cart', 'card', 'cow', 'x']) {
      expect(readsOf('findOrInsert', key)).toBe(readsOf('insert', key));
    }
    const cursor = new TrieSet(['car', 'cart']).findOrInsert('card');
    expect([cursor.prev().key, cursor.key, cursor.next().key]).toEqual(['car', 'card', 'cart']);
  });

  it('refuses what set refuses, and changes nothing', () => {
    const map = new TrieMap([['a', 1]]);
    expect(() => map.findOrInsert(7, 0)).toThrow(/must be a string, not 7/);
    expect(() => map.deleteIf(() => map.findOrInsert('b', 0))).toThrow(/cannot be changed/);
    expect([...map]).toEqual([['a', 1]]);
  });
});
