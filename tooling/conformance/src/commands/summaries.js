/* Commands for ordered containers that have the summary below. */
import assert from 'node:assert/strict';
import { put, remove } from './basic.js';
import { someRange } from './ranges.js';

const MODULUS = 1_000_003;

/**
 * A summary of three parts: a count, a maximum, and a polynomial fingerprint, which changes when
 * entries are swapped and so shows any `combine` with its arguments the wrong way round.
 */
export function createSummary({ pool, isMap, faults }) {
  return {
    identity: { count: 0, peak: -1, fingerprint: 0, scale: 1 },
    of: faults.guard((value, key) => {
      const mark = (pool.idOf(key) * 7919 + (isMap ? value : pool.idOf(value)) * 613) % MODULUS;
      return { count: 1, peak: mark % 100, fingerprint: mark, scale: 31 };
    }),
    combine: faults.guard((left, right) => ({
      count: left.count + right.count,
      peak: Math.max(left.peak, right.peak),
      fingerprint: (left.fingerprint * right.scale + right.fingerprint) % MODULUS,
      scale: (left.scale * right.scale) % MODULUS,
    })),
  };
}

function fold({ summary }, entries) {
  let total = summary.identity;
  for (const { key, value } of entries) total = summary.combine(total, summary.of(value, key));
  return total;
}

function summarizeAll(trial) {
  assert.deepEqual(trial.call('summarize'), fold(trial, trial.model.entries));
}

function summarizeRange(trial) {
  const { range, pageOf } = someRange(trial);
  const inside = pageOf(trial.model);
  assert.deepEqual(trial.call('summarize', range), fold(trial, inside));
}

/** Searches, and now and then changes the container between two results. */
function search(trial) {
  const threshold = trial.oneOf([50, 90, 98, 100]);
  const passes = ({ peak }) => peak >= threshold;
  const results = trial.call('search', trial.guard(passes));
  for (let lastId = -1; ;) {
    const entry = trial.model.entries.find(
      (each) => each.id > lastId && passes(fold(trial, [each])),
    );
    const { done, value } = trial.attempt('search.next', [], () => results.next());
    assert.equal(done, entry === undefined);
    if (done) return;
    trial.expectItem(value, trial.subject.itemOf(entry));
    lastId = entry.id;
    if (trial.roll(8) === 0) trial.oneOf([put, remove])(trial);
  }
}

/** A summary that counts entries must agree with `at` and `rank`. */
function seek(trial) {
  const { entries } = trial.model;
  const rank = trial.roll(entries.length + 2);
  const cursor = trial.call(
    'seek',
    trial.guard(({ count }) => count > rank),
  );
  trial.expectHandle(cursor, entries[rank]);
  if (!cursor) return;
  assert.equal(trial.call('summarize', { lt: cursor.key }).count, trial.call('rank', cursor.key));
}

/** Checks a node view and all below it, and gives their entries in order. */
function entriesBelow(trial, view) {
  if (view === undefined) return [];
  const below = (child) => entriesBelow(trial, child);
  const entries =
    'children' in view
      ? [...view.entries.map(([key, value]) => ({ key, value })), ...view.children.flatMap(below)]
      : [...below(view.left), { key: view.key, value: view.value }, ...below(view.right)];
  assert.equal(view.size, entries.length);
  assert.equal(view.summary.fingerprint, fold(trial, entries).fingerprint);
  if (trial.subject.is('trie')) {
    const { prefix } = view;
    assert.equal(trial.container.count({ prefix }), entries.length, "the keys of a view's prefix");
  }
  return entries;
}

function descend(trial) {
  const pair = ({ key, value }) => [key, value];
  const entries = entriesBelow(trial, trial.call('root'));
  trial.expectItems(entries.map(pair), trial.model.entries.map(pair));
}

export const summaryCommands = {
  summarizeAll: [20, summarizeAll],
  summarizeRange: [10, summarizeRange],
  search: [2, search],
  seek: [4, seek],
  descend: [1, descend],
};
