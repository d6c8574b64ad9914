import { countSurvivors } from '@pbds/conformance/survivors';
import { sumOf, TrieMap, TrieSet } from '@pbds/trie';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

describe('the forms of a branch', () => {
  it('follow its children in both directions', () => {
    const set = new TrieSet('abcd');
    for (const key of 'eé') checkTrie(set.add(key));
    for (const key of 'aé') {
      set.delete(key);
      checkTrie(set);
    }
    expect([...set].join('')).toBe('bcde');
  });

  it.each([127, 300])('hold %i children through growth and removal', (count) => {
    const all = ['', ...Array.from({ length: count }, (_, code) => String.fromCharCode(code))];
    const scattered = (stride) => all.map((_, i) => all[(i * stride) % all.length]);
    const set = new TrieSet();
    const model = new Set();
    const compare = () => {
      checkTrie(set);
      const sorted = [...model].sort();
      expect([...set]).toEqual(sorted);
      expect(all.filter((key) => set.has(key))).toEqual(sorted);
      expect(sorted.every((key, rank) => set.rank(key) === rank)).toBe(true);
      expect(set.rank('\uffff')).toBe(model.size);
    };
    for (const key of scattered(37)) {
      for (const each of [set, model]) each.add(key);
      compare();
    }
    for (const key of scattered(11)) {
      for (const each of [set, model]) each.delete(key);
      compare();
    }
  });
});

describe('split and join', () => {
  it('keep the invariants and the cursors at every cut of every small trie', () => {
    const all = ['', 'a', 'aaa', 'aaab', 'aab', 'ab', 'abbb', 'b', 'bé'];
    for (let subset = 0; subset < 2 ** all.length; subset++) {
      const keys = all.filter((_, index) => subset & (1 << index));
      const set = new TrieSet(keys);
      const cursors = keys.map((key) => set.find(key));
      for (const pivot of all) {
        const upper = set.split(pivot);
        [set, upper].forEach(checkTrie);
        expect(upper.size).toBe(keys.filter((key) => key > pivot).length);
        checkTrie(upper.join(set));
        checkTrie(set.join(upper));
      }
      expect(cursors.map((cursor) => cursor.next()?.key)).toEqual(keys.map((_, i) => keys[i + 1]));
    }
  });
});

describe('a trie as deep as it is large', () => {
  it('needs no call stack', () => {
    // Each key is a prefix of all longer ones.
    const depth = 20_000;
    const text = 'a'.repeat(depth);
    const map = new TrieMap(null, { summary: sumOf((value) => value) });
    for (let length = depth; length > 0; length--) map.set(text.slice(0, length), 1);
    expect(map.summarize()).toBe(depth);
    expect(map.rank(text)).toBe(depth - 1);
    expect(map.prefixesOf(text)).toHaveLength(depth);
    expect(map.seek((total) => total === depth).key).toBe(text);
    expect([...map.clone().keys({ reverse: true })]).toHaveLength(depth);
    const upper = map.split(text.slice(0, 15_000));
    expect(map.join(upper).summarize({ prefix: 'aa' })).toBe(depth - 1);
    expect(map.deleteIf((_value, key) => key.length === 7)).toBe(1);
    expect(map.deleteRange({ gt: text.slice(0, 18_000) })).toBe(2000);
    const last = map.last();
    map.clear();
    expect(last.valid).toBe(false);
  });
});

describe('a removed key', () => {
  const access = { alphabetSize: 9, length: (key) => key.length, symbolAt: (key, i) => key[i] };
  const doomed = () => [1, 2, 3, 0];

  it.each([
    ['delete', (set) => set.delete(doomed())],
    ['deleteIf', (set) => set.deleteIf((key) => key[3] === 0)],
    ['deleteRange', (set) => set.deleteRange({ prefix: doomed() })],
    ['clear', (set) => set.clear()],
  ])('is kept alive after %s by no branch that it made, nor by its cursor', async (_, remove) => {
    const set = new TrieSet([doomed(), [1, 2, 3, 1], [1, 2, 3, 2], [1, 5]], { access });
    const cursor = set.first();
    const reference = new WeakRef(cursor.key);
    remove(set);
    expect(await countSurvivors([reference])).toBe(0);
    expect(cursor.valid).toBe(false);
    checkTrie(set);
  });
});
