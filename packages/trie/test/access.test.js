import { runInNewContext } from 'node:vm';
import {
  alphabetAccess,
  bytesAccess,
  codePointAccess,
  JoinError,
  reverseStringAccess,
  stringAccess,
  sumOf,
  TrieMap,
  TrieSet,
} from '@pbds/trie';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTrie } from './invariants.js';

const summary = sumOf(() => 1);
const items = { alphabetSize: 10, length: (key) => key.length, symbolAt: (key, i) => key[i] };
/** The prefix of the root's first child. */
const sharedPrefix = (keys, access) =>
  new TrieSet(keys, { access, summary }).root().children[0].prefix;

describe('stringAccess', () => {
  it('sorts exactly as < does', () => {
    const keys = [
      'é',
      'z',
      '',
      '\0',
      '\0\0',
      '😀',
      '\uffff',
      '\ud83d',
      'Z',
      'a\0',
      'a',
      '__proto__',
    ];
    expect([...new TrieSet(keys)]).toEqual(keys.toSorted());
  });

  it('is the default, and names a key of the wrong type', () => {
    const map = new TrieMap();
    expect(map.policies).toEqual({ access: stringAccess, summary: undefined });
    expect(() => map.set(12, 0)).toThrow(/must be a string, not 12.*access/);
    expect(() => map.set(Object('a'), 0)).toThrow(TypeError);
  });

  it("can be the start of a user's policy", () => {
    const access = { ...stringAccess, symbolAt: (key, i) => key.charCodeAt(i) | 32 };
    expect([...new TrieSet(['Ab', 'aB'], { access })]).toEqual(['Ab']);
  });
});

describe('reverseStringAccess', () => {
  it('takes and shows suffixes written normally', () => {
    const set = new TrieSet(['light', 'night', 'ht', 'nice'], { access: reverseStringAccess });
    expect([...set.keys({ prefix: 'ight' })]).toEqual(['light', 'night']);
    expect(set.longestPrefixOf('sunlight').key).toBe('light');
    expect(sharedPrefix(['light', 'night'], reverseStringAccess)).toBe('ight');
  });
});

describe('codePointAccess', () => {
  const access = codePointAccess;
  const pointsOf = (key) => Array.from(key, (character) => character.codePointAt(0));

  it('answers as a trie of arrays of code points does', () => {
    const units = fc.constantFrom('a', '\uffff', '😀', '😁', '\ud83d', '\ude00');
    const strings = fc.array(units, { maxLength: 4 }).map((parts) => parts.join(''));
    const prefixesIn = (node) => [node.prefix, ...node.children.flatMap(prefixesIn)];
    const answers = (set, key) => [
      [set.has(key), set.rank(key), set.count({ prefix: key })],
      [...set.keys({ prefix: key }), ...set.prefixesOf(key).map((cursor) => cursor.key)],
      [...set.split(key), ...set, ...(set.size > 0 ? prefixesIn(set.root()) : [])],
    ];
    const property = fc.property(fc.array(strings, { size: 'medium' }), strings, (keys, key) => {
      const set = new TrieSet(keys, { access });
      const model = new TrieSet(keys.map(pointsOf), {
        access: { ...items, alphabetSize: 2 ** 21 },
      });
      checkTrie(set.join(set.split(key)));
      const [counts, ...lists] = answers(set, key);
      expect([counts, ...lists.map((list) => list.map(pointsOf))]).toEqual(
        answers(model, pointsOf(key)),
      );
    });
    fc.assert(property, { numRuns: 300 });
  });

  it('reads a key in linear time', () => {
    const text = '😀'.repeat(2000);
    const { codePointAt } = String.prototype;
    let reads = 0;
    String.prototype.codePointAt = function (index) {
      reads++;
      return codePointAt.call(this, index);
    };
    try {
      expect(new TrieSet([`${text}a`, `${text}b`], { access }).count({ prefix: text })).toBe(2);
    } finally {
      String.prototype.codePointAt = codePointAt;
    }
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(10 * text.length);
  });

  it("counts code points in its own functions, for a user's policy", () => {
    expect([access.length('a😀b'), access.symbolAt('a😀b', 2)]).toEqual([3, 98]);
    expect(sharedPrefix(['😀😀a', '😀😀b'], { ...access })).toBe('😀😀');
  });
});

describe('bytesAccess', () => {
  it('takes a Buffer, and a Uint8Array of another realm', () => {
    const map = new TrieMap([[Buffer.from([1, 2]), 'found']], { access: bytesAccess });
    expect(map.get(Uint8Array.of(1, 2))).toBe('found');
    expect(map.get(runInNewContext('Uint8Array.of(1, 2)'))).toBe('found');
    expect(map.has(Uint8Array.of(1, 3)) || map.has(Uint8Array.of(1, 2, 0))).toBe(false);
    expect(() => map.set([1, 2], 0)).toThrow(/must be a Uint8Array/);
  });

  it('gives a view a prefix that shares no memory with a key', () => {
    const keys = [Buffer.from([1, 2]), Buffer.from([1, 3])];
    const prefix = sharedPrefix(keys, bytesAccess);
    expect([...prefix]).toEqual([1]);
    prefix[0] = 9;
    expect(keys[0][0]).toBe(1);
  });
});

describe('alphabetAccess', () => {
  it('sorts in the order of the alphabet', () => {
    const set = new TrieSet(['A', 'K', 'Q', '9', 'AK'], { access: alphabetAccess('9QKA') });
    expect([...set]).toEqual(['9', 'Q', 'K', 'A', 'AK']);
  });

  it('names the symbol that it refuses, wherever it lies', () => {
    const set = new TrieSet(['AC'], { access: alphabetAccess('ACGT') });
    expect(() => set.add('GGGGN')).toThrow(RangeError);
    expect(() => set.add('GGGGN')).toThrow(/"N" at index 4 of "GGGGN".*ACGT/);
    expect([...set]).toEqual(['AC']);
  });

  it('gives one policy for one alphabet', () => {
    const of = (key, alphabet) => new TrieSet([key], { access: alphabetAccess(alphabet) });
    expect(alphabetAccess('ACGT')).toBe(alphabetAccess('ACGT'));
    expect([...of('A', 'ACGT').join(of('T', 'ACGT'))]).toEqual(['A', 'T']);
    expect(() => of('A', 'ACGT').join(of('T', 'ACGTN'))).toThrow(JoinError);
  });

  it.each([
    [['A'], TypeError, /must be a string/],
    ['', RangeError, /at least one/],
    ['ABA', RangeError, /"A" twice/],
    ['a😀', RangeError, /two UTF-16 units/],
  ])('refuses the alphabet %j', (alphabet, type, message) => {
    expect(() => alphabetAccess(alphabet)).toThrow(type);
    expect(() => alphabetAccess(alphabet)).toThrow(message);
  });
});

describe("a user's policy", () => {
  const network = (address, bits) => ({ address, bits });
  const networks = {
    alphabetSize: 2,
    length: ({ bits }) => bits,
    symbolAt: ({ address }, index) => (address >>> (31 - index)) & 1,
  };
  const subnets = [network(0x0a010000, 16), network(0x0a000000, 8)];

  it('routes by the longest matching network', () => {
    const set = new TrieSet(subnets, { access: networks });
    expect(set.longestPrefixOf(network(0x0a010203, 32)).key).toBe(subnets[0]);
    expect(set.longestPrefixOf(network(0x0a020203, 32)).key).toBe(subnets[1]);
    expect(set.longestPrefixOf(network(0x0b000000, 32))).toBeUndefined();
    expect(() => set.add({})).toThrow(/access.length gave no whole number/);
  });

  it('may have 2 ** 32 symbols', () => {
    const keys = [0, 126, 127, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1].map((symbol) => [symbol]);
    const set = new TrieSet(keys.toReversed(), { access: { ...items, alphabetSize: 2 ** 32 } });
    expect([...set]).toEqual(keys);
    expect(set.rank([2 ** 31 + 1])).toBe(5);
    checkTrie(set);
  });

  it('gives views a prefix by slice, or by truncate', () => {
    expect(
      sharedPrefix(
        [
          [1, 2],
          [1, 3],
        ],
        items,
      ),
    ).toEqual([1]);
    expect(sharedPrefix([[1], [1, 3]], items)).toEqual([1]);
    const truncate = ({ address }, bits) => network(address, bits);
    expect(sharedPrefix(subnets, { ...networks, truncate })).toEqual(subnets[1]);
    expect(() => sharedPrefix(subnets, networks)).toThrow(/truncate/);
    const backwards = { ...reverseStringAccess, truncate: undefined };
    expect(() => sharedPrefix(['ax', 'bx'], backwards)).toThrow(/truncate/);
  });

  it.each([
    [null, TypeError, /access.symbolAt/],
    [alphabetAccess, TypeError, /access.symbolAt/],
    [{ ...items, length: 3 }, TypeError, /access.length/],
    [{ ...items, truncate: 3 }, TypeError, /access.truncate/],
    [{ ...items, alphabetSize: undefined }, TypeError, /access.alphabetSize/],
    [{ ...items, alphabetSize: 0 }, RangeError, /access.alphabetSize/],
    [{ ...items, alphabetSize: 2 ** 32 + 1 }, RangeError, /access.alphabetSize/],
  ])('refuses a malformed one (%#)', (access, type, message) => {
    expect(() => new TrieMap(null, { access })).toThrow(type);
    expect(() => new TrieMap(null, { access })).toThrow(message);
  });

  it('replaces the compare option', () => {
    expect(() => new TrieMap(null, { compare: () => 0 })).toThrow(/"compare".*access/);
  });

  it('neither hangs nor loses an entry when it is inconsistent', () => {
    let state = 1;
    const roll = (sides) => (state = (state * 48_271) % 2_147_483_647) % sides;
    const access = {
      alphabetSize: 200,
      length: () => 3,
      symbolAt: () => (roll(30) === 0 ? [-5, 150][roll(2)] : roll(7)),
    };
    for (let round = 0; round < 200; round++) {
      const set = new TrieSet(null, { access });
      const stored = [];
      for (let key = 0; key < 60; key++) {
        try {
          if (set.insert(key)) stored.push(key);
        } catch (error) {
          expect(error).toBeInstanceOf(RangeError);
        }
      }
      while (stored.length > 30) stored.splice(stored.indexOf(set.popLast()), 1);
      expect([...set.clone()].sort((a, b) => a - b)).toEqual(stored);
    }
  });
});
