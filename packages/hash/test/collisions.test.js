/* On keys that programs really have, the hashes collide as seldom as random numbers would. */
import { hashCombine, hashNumber, hashString, structural } from '@pbds/hash';
import { expect, it } from 'vitest';
import { range } from './helpers.js';

const COUNT = 300_000;

/** Among this many, random numbers of 30 bits collide 42 times on average. */
function expectFewCollisions(hashOf) {
  const hashes = Int32Array.from(range(COUNT, hashOf), (hash) => hash & (2 ** 30 - 1)).sort();
  expect(hashes.filter((hash, at) => hash === hashes[at + 1]).length).toBeLessThan(120);
}

/** The digits of `index` in a base, lowest first. */
const digits = (index, base, count) => range(count, (at) => Math.floor(index / base ** at) % base);
const letters = (first, ...rest) => String.fromCharCode(...digits(...rest).map((at) => first + at));

it.each([
  ['ids in base 36', (index) => index.toString(36).padStart(4, '0')],
  ['decimal numbers', String],
  ['hexadecimal colours', (index) => `#${(index * 53).toString(16).padStart(6, '0')}`],
  ['short words', (index) => letters(97, index, 26, 4)],
  ['Chinese names', (index) => letters(0x4e00, index, 100, 3)],
  ['network addresses', (index) => `10.${digits(index, 256, 3).join('.')}`],
  ['joined coordinates', (index) => digits(index, 600, 2).join()],
  ['timestamps', (index) => new Date(index * 60_000).toISOString()],
  ['paths', (index) => `/users/${index % 1000}/posts/${Math.floor(index / 1000)}`],
])('hashString spreads %s', (_, keyOf) => {
  expectFewCollisions((index) => hashString(keyOf(index)));
});

it.each([
  ['prices', (index) => hashNumber(index / 100)],
  ['times in milliseconds', (index) => hashNumber(1.9e12 + index * 1000)],
  ['combined coordinates', (index) => hashCombine(...digits(index, 600, 2))],
  ['combined fractions', (index) => hashCombine(...digits(index, 600, 2).map((at) => at / 8))],
])('the hashes of numbers spread %s', (_, hashOf) => {
  expectFewCollisions(hashOf);
});

it.each([
  ['tuples of digits', (index) => digits(index, 10, 6)],
  ['tuples that differ in high bits', (index) => digits(index, 70, 3).map((at) => at << 24)],
  ['pairs of pairs', (index) => digits(index, 600, 2).map((at) => digits(at, 25, 2))],
  ['pairs of codes', (index) => digits(index, 600, 2).map((at) => letters(65, at, 26, 2))],
  ['records', (index) => ({ x: index % 600, y: { x: Math.floor(index / 600) } })],
  ['bytes', (index) => Uint8Array.from(digits(index, 36, 4))],
  ['bigints of 64 bits', (index) => (BigInt(index % 600) << 32n) + BigInt(Math.floor(index / 600))],
  ['longer bigints', (index) => (1n << 80n) + BigInt(index)],
])('structural spreads %s', (_, keyOf) => {
  expectFewCollisions((index) => structural.hash(keyOf(index)));
});
