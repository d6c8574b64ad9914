import { maxOf, minOf, sumOf } from '@pbds/core-policies';
import { checkSummary, STALE, summarizeSlice, summaryOf } from '@pbds/core-policies/authoring';
import { describe, expect, it } from 'vitest';

describe.each([
  ['sumOf', sumOf, 0, 7],
  ['minOf', minOf, Infinity, -2],
  ['maxOf', maxOf, -Infinity, 6],
])('%s', (name, make, identity, total) => {
  it('combines what it measures from each value and key', () => {
    const summary = make((value, key) => value * key.length);
    const parts = [summary.of(3, 'a'), summary.of(-1, 'bb'), summary.of(2, 'ccc')];
    expect(summary.identity).toBe(identity);
    expect(parts.reduce((left, right) => summary.combine(left, right), identity)).toBe(total);
    expect(Object.isFrozen(summary)).toBe(true);
  });

  it('refuses a measure that is no function, or gives no number', () => {
    expect(() => make()).toThrow(`The argument of ${name} must be a function`);
    for (const amount of [NaN, undefined, '1', 1n]) {
      expect(() => make(() => amount).of(0, 'k')).toThrow(
        new RegExp(`${name} returned .* key "k"`),
      );
    }
  });
});

describe('checkSummary', () => {
  const policy = { identity: undefined, of() {}, combine() {} };

  it('takes no policy, or one whose identity is undefined', () => {
    expect(() => [undefined, policy].forEach(checkSummary)).not.toThrow();
  });

  it.each(['identity', 'of', 'combine'])('names a missing %s', (field) => {
    const partial = { ...policy };
    delete partial[field];
    expect(() => checkSummary(partial)).toThrow(`summary.${field}`);
  });
});

describe('summaries over a hierarchy', () => {
  /** A node of entries, which are strings, and of other nodes. */
  const node = (...parts) => ({
    parts,
    size: parts.reduce((size, part) => size + (part.size ?? 1), 0),
    summary: STALE,
  });
  const hierarchy = (top, of = (value) => value) => ({
    summary: { identity: '', of, combine: (left, right) => left + right },
    top: () => top,
    partCount: ({ parts }) => parts.length,
    childAt: ({ parts }, part) => (typeof parts[part] === 'string' ? null : parts[part]),
    keyAt: ({ parts }, part) => parts[part],
    valueAt: ({ parts }, part) => parts[part],
  });
  const sample = () => node(node('a', node('b', 'c')), 'd', node(node('e'), 'f', 'g'), 'h');

  it('combine every slice in key order', () => {
    for (let from = 0; from <= 8; from++) {
      for (let to = from; to <= 8; to++) {
        expect(summarizeSlice(hierarchy(sample()), from, to)).toBe('abcdefgh'.slice(from, to));
      }
    }
  });

  it('recompute only the stale nodes', () => {
    const top = sample();
    const asked = [];
    const tree = hierarchy(top, (value) => (asked.push(value), value));
    summaryOf(tree, top);
    top.parts[2].parts[1] = 'F';
    top.summary = top.parts[2].summary = STALE;
    asked.length = 0;
    expect(summaryOf(tree, top)).toBe('abcdeFgh');
    expect(asked.sort()).toEqual(['F', 'd', 'g', 'h']);
  });

  it('do not recurse on depth', () => {
    let top = node('x');
    for (let depth = 1; depth < 100_000; depth++) top = node(top, 'x');
    expect(
      summarizeSlice(
        hierarchy(top, () => 'y'),
        1,
        99_999,
      ),
    ).toHaveLength(99_998);
  });
});
