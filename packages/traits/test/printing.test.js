// Test frameworks call the inspect hook in their own ways, so each is tried here for real.
import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import * as tree from '@pbds/tree';
import * as trie from '@pbds/trie';
import * as chai from 'chai';
import * as chaiOfVitest3 from 'chai-5';
import { describe, expect, it } from 'vitest';
import { inspect as inspectOfVitest3 } from 'vitest-3-utils';

const classes = Object.entries({ ...hash, ...heap, ...listUpdate, ...tree, ...trie }).filter(
  ([, Class]) => Symbol.iterator in (Class.prototype ?? {}),
);

/** A container of one entry, in which the number 7 appears. */
function withOneEntry(Class) {
  const container = new Class();
  const key = Class.name.startsWith('Trie') ? '7' : 7;
  if (Class === tree.TreeList) return container.insertAt(0, key);
  (container.set ?? container.add ?? container.push ?? container.insert).call(container, key, 8, 9);
  return container;
}

function messageOf(assertion) {
  try {
    assertion();
  } catch (error) {
    expect(error.name).toBe('AssertionError');
    return error.message;
  }
  expect.unreachable();
}

const PRINTERS = {
  'a failing assertion of Vitest 4': (value) => messageOf(() => expect(value).toBeNull()),
  'a failing assertion of chai': (value) => messageOf(() => chai.assert.isNull(value)),
  "a failing assertion of Vitest 3's chai": (value) =>
    messageOf(() => chaiOfVitest3.assert.isNull(value)),
  "Vitest 3's inspect": inspectOfVitest3,
};

describe.each(Object.entries(PRINTERS))('%s', (_title, print) => {
  it.each(classes)('shows the name of %s once, and its contents', (name, Class) => {
    const text = print(withOneEntry(Class));
    expect(text.match(/\b[A-Z]\w+/g)).toEqual([name]);
    expect(text).toMatch(/\(\d\) .*7/);
  });
});
