import { runInNewContext } from 'node:vm';
import { freezeDeeply } from '@pbds/conformance/freeze';
import {
  bestCompletions,
  codePointAccess,
  maxOf,
  minOf,
  reverseStringAccess,
  stringAccess,
  sumOf,
  TrieMap,
  TrieSet,
} from '@pbds/trie';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

const summary = maxOf((weight) => weight);
const mapOf = (weights, options = { summary }) => new TrieMap(Object.entries(weights), options);
const keysOf = (entries) => Array.from(entries, ([key]) => key);
/** The sort is stable, so ties stay in key order. */
const byWeight = (entries) => [...entries].sort((a, b) => (a[1] === b[1] ? 0 : b[1] - a[1]));

const strings = (maxLength) => fc.string({ unit: fc.constantFrom(...'abcde😀'), maxLength });
const weights = fc.oneof(
  fc.integer({ min: -2, max: 9 }),
  fc.constantFrom(0.5, Infinity, -Infinity),
);
const entries = fc.array(fc.tuple(strings(4), weights), { maxLength: 120, size: 'max' });

describe('bestCompletions', () => {
  it('yields a prefix range sorted by weight', () => {
    const accesses = fc.constantFrom(stringAccess, reverseStringAccess, codePointAccess);
    const property = fc.property(entries, strings(2), accesses, (list, prefix, access) => {
      const map = new TrieMap(list, { access, summary });
      expect([...bestCompletions(map, prefix)]).toEqual(byWeight(map.entries({ prefix })));
    });
    fc.assert(property, { numRuns: 400 });
  });

  it('goes on after any write with the entries that then sort after the last', () => {
    const writes = fc.array(fc.tuple(strings(2), fc.option(weights)), { size: 'medium' });
    const property = fc.property(entries, strings(1), writes, (list, prefix, changes) => {
      const map = new TrieMap(list, { summary });
      const completions = bestCompletions(map, prefix);
      const given = new Set();
      let last;
      const isAhead = ([key, weight]) =>
        !given.has(key) && (!last || weight < last[1] || (weight === last[1] && key > last[0]));
      for (const [key, weight] of changes) {
        if (weight !== null) map.set(key, weight);
        else if (map.delete(key)) given.delete(key);
        [last] = byWeight(map.entries({ prefix })).filter(isAhead);
        expect(completions.next().value).toEqual(last);
        checkTrie(map);
        if (!last) break;
        given.add(last[0]);
      }
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('gives the same to loops that take turns on one prefix, however far each has come', () => {
    const turns = fc.array(fc.nat(3), { minLength: 150, maxLength: 300 });
    const property = fc.property(entries, turns, (list, order) => {
      const map = new TrieMap(list, { summary });
      const expected = byWeight(map);
      const loops = [];
      order.forEach((turn, step) => {
        if (step === 100) freezeDeeply(map);
        const loop = (loops[turn] ??= { completions: bestCompletions(map, ''), given: 0 });
        expect(loop.completions.next().value).toEqual(expected[loop.given++]);
        if (step % 47 === 0) loops[turn] = undefined;
      });
    });
    fc.assert(property, { numRuns: 60 });
  });

  it('follows splits, joins and removals of many', () => {
    const property = fc.property(entries, strings(3), (list, key) => {
      const map = new TrieMap(list, { summary });
      const check = (trie) => {
        checkTrie(trie);
        expect([...bestCompletions(trie, '')]).toEqual(byWeight(trie));
      };
      check(map);
      const upper = map.split(key);
      [map, upper].forEach(check);
      check(map.join(upper));
      map.deleteIf((weight) => weight === 3);
      check(map);
      map.deleteRange({ prefix: key });
      check(map);
    });
    fc.assert(property, { numRuns: 60 });
  });

  it('gives an entry once though the loop lowers its weight, and then stays finished', () => {
    const map = mapOf({ a: 3, b: 9, c: 5 });
    const completions = bestCompletions(map, '');
    const seen = [];
    for (const [key, weight] of completions) {
      seen.push(key);
      map.set(key, weight - 1);
    }
    map.set('d', 0);
    expect([seen, [...completions]]).toEqual([['b', 'c', 'a'], []]);
  });

  it('yields the keys of a set', () => {
    const set = new TrieSet(['car', 'cart', 'cat', 'dodge'], {
      summary: maxOf((key) => key.length),
    });
    expect([...bestCompletions(set, 'ca')]).toEqual(['cart', 'car', 'cat']);
  });

  it.each([
    ['distinct', (id) => (id * 7919) % 10_000],
    ['equal', () => 1],
  ])('weighs few entries for the first ten of %s weights', (_, weightOf) => {
    let calls = 0;
    const codes = Array.from({ length: 10_000 }, (_, id) => [`${10_000 + id}`, weightOf(id)]);
    const map = new TrieMap(codes, { summary: maxOf((weight) => (calls++, weight)) });
    map.summarize();
    calls = 0;
    const completions = bestCompletions(map, '1');
    const best = Array.from({ length: 10 }, () => completions.next().value);
    expect(best).toEqual(byWeight(codes).slice(0, 10));
    expect(calls).toBeLessThan(250);
  });

  it('needs no call stack', () => {
    const text = 'a'.repeat(12_000);
    const set = new TrieSet(null, { summary: maxOf((key) => key.length) });
    for (let length = text.length; length > 0; length--) set.add(text.slice(0, length));
    expect(bestCompletions(set, 'a').next().value).toBe(text);
  });

  it('answers on a deeply frozen trie', () => {
    const map = freezeDeeply(mapOf({ car: 4, cart: 7, cat: 5, dog: 9 }));
    expect(keysOf(bestCompletions(map, 'c'))).toEqual(['cart', 'cat', 'car']);
  });

  it('goes on after its summary has thrown, or has tried to write', () => {
    let interfere;
    const options = { summary: maxOf((weight) => (interfere?.(), weight)) };
    const map = mapOf({ a: 9, ba: 1, bb: 2, c: 0 }, options);
    const completions = bestCompletions(map, '');
    completions.next();
    interfere = () => map.clear();
    expect(() => completions.next()).toThrow(/cannot be changed/);
    interfere = undefined;
    expect(keysOf(completions)).toEqual(['bb', 'ba', 'c']);
  });

  it('takes a maximum of another realm', () => {
    const foreign = runInNewContext('({ identity: -Infinity, of: (n) => n, combine: Math.max })');
    const map = mapOf({ a: 1, b: 2 }, { summary: foreign });
    expect(keysOf(bestCompletions(map, ''))).toEqual(['b', 'a']);
  });

  it('refuses bad arguments at the call', () => {
    const latest = { ...summary, combine: (_, right) => right };
    for (const other of [undefined, sumOf(Number), minOf(Number), latest]) {
      expect(() => bestCompletions(mapOf({}, { summary: other }), '')).toThrow(
        /needs weights.*maxOf/,
      );
    }
    expect(() => bestCompletions(mapOf({}))).toThrow(/must be a string, not undefined/);
    expect(() => bestCompletions(new Map(), '')).toThrow(/^bestCompletions needs a TrieMap or/);
  });
});
