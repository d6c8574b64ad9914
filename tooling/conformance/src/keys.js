/* Ready-made key domains. The README describes their fields. */
import fc from 'fast-check';

const compareWithOperators = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const takeFirst = (key, length) => key.slice(0, length);

/** Orders sequences element by element, a prefix first. */
function compareSequences(a, b) {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  }
  return a.length - b.length;
}

export const integers = {
  arbitrary: fc.integer({ min: -1000, max: 1000 }),
  compare: compareWithOperators,
};

export const int32s = {
  arbitrary: fc.oneof(
    integers.arbitrary,
    fc.integer(),
    fc.integer({ min: -500, max: 500 }).map((n) => n * 65_536),
    fc.constantFrom(0, -1, 1, 2 ** 31 - 1, -(2 ** 31)),
  ),
  compare: compareWithOperators,
  twin: (key) => (key === 0 ? -0 : key),
};

export const numbers = {
  ...int32s,
  arbitrary: fc.oneof(
    integers.arbitrary,
    fc.double({ noNaN: true }).map((n) => n + 0),
    fc.constantFrom(0, 0.5, Infinity, -Infinity, 2 ** 53, Number.MIN_VALUE),
  ),
};

/** Short strings of the given characters, so that many are prefixes of each other. */
export function stringsOf(characters, maxLength = 7) {
  return {
    arbitrary: fc.string({ unit: fc.constantFrom(...characters), maxLength }),
    compare: compareWithOperators,
    prefix: takeFirst,
  };
}

export const strings = {
  ...stringsOf('ab'),
  arbitrary: fc.oneof(
    stringsOf('abc').arbitrary,
    stringsOf('\0aé€😀\uffff', 4).arbitrary,
    stringsOf('ab').arbitrary.map((tail) => `a long common prefix/${tail}`),
    fc.string(),
    fc.constantFrom('', '__proto__', 'constructor', '\ud83d'),
  ),
};

const backwards = (key) => key.split('').reverse();

/** Strings read from their end. */
export const reversedStrings = {
  arbitrary: strings.arbitrary.map((key) => backwards(key).join('')),
  compare: (a, b) => compareSequences(backwards(a), backwards(b)),
  prefix: (key, length) => key.slice(key.length - length),
};

/** Strings for a policy that ignores case. */
export const caselessStrings = {
  arbitrary: stringsOf('abcd').arbitrary,
  compare: (a, b) => compareWithOperators(a.toLowerCase(), b.toLowerCase()),
  twin: (key) => key.toUpperCase(),
  prefix: takeFirst,
};

/** Arrays of the integers 0 to 5, compared by content. */
export const arrays = {
  arbitrary: fc.array(fc.nat(5), { maxLength: 5 }),
  compare: compareSequences,
  twin: (key) => key.slice(),
  prefix: takeFirst,
  collectable: true,
  Sequence: Array,
};

export const bytes = {
  ...arrays,
  Sequence: Uint8Array,
  arbitrary: fc
    .array(fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(255)), { maxLength: 5 })
    .map((items) => Uint8Array.from(items)),
};

/** Objects, each equal only to itself. */
export const objects = { arbitrary: fc.nat().map((id) => ({ id })), collectable: true };

/** Every kind of key that `Map` takes. */
export const anything = {
  arbitrary: fc.oneof(
    numbers.arbitrary,
    strings.arbitrary,
    fc.bigInt(),
    objects.arbitrary,
    fc.nat().map((id) => (id % 2 ? Symbol(id) : () => id)),
    fc.constantFrom(NaN, null, undefined, true, false, 0n, '0', Symbol.for('key')),
  ),
  twin: int32s.twin,
};
