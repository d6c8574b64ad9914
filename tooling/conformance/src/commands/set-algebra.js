/* The seven set operations, against several kinds of operand. */
import assert from 'node:assert/strict';

/** Drafts that are unrelated to the receiver, or a subset, a superset or disjoint. */
function operandDrafts(trial) {
  const { entries, byId } = trial.model;
  const redraft = ({ id }) => trial.draft(id);
  const drafts = trial.oneOf([
    () => trial.drafts(),
    () => entries.filter(() => trial.roll(2)).map(redraft),
    () => [...trial.drafts(), ...entries.map(redraft)],
    () => trial.drafts().filter(({ id }) => !byId.has(id)),
  ])();
  return new Map(drafts.map((draft) => [draft.id, draft]));
}

function operandOf(trial, drafts) {
  const keys = [...drafts.values()].map(({ key }) => key);
  const native = new Set(keys);
  return trial.oneOf([
    () => native,
    () => new Map(native.entries()),
    () => trial.subject.create(keys),
    () => ({ size: native.size, has: (key) => native.has(key), keys: () => native.keys() }),
  ])();
}

function combine(trial) {
  const { entries, byId } = trial.model;
  const theirs = operandDrafts(trial);
  const onlyOurs = entries.filter(({ id }) => !theirs.has(id));
  const onlyTheirs = [...theirs.values()].filter(({ id }) => !byId.has(id));
  const common = entries.filter(({ id }) => theirs.has(id));
  const [method, expected] = trial.oneOf([
    ['union', [...entries, ...onlyTheirs]],
    ['intersection', common],
    ['difference', onlyOurs],
    ['symmetricDifference', [...onlyOurs, ...onlyTheirs]],
  ]);
  const operand = operandOf(trial, theirs);
  const result = trial.call(method, operand);
  if (method === 'intersection' && !trial.subject.ordered) {
    // As in ECMAScript, an intersection comes in the order of the smaller set.
    const places = new Map([...result].map((key, place) => [trial.pool.idOf(key), place]));
    expected.sort((a, b) => places.get(a.id) - places.get(b.id));
  }
  trial.spare = trial.modelOfDerived(result, expected);
  trial.verify(trial.spare);
  assert.equal(trial.call('isSubsetOf', operand), onlyOurs.length === 0);
  assert.equal(trial.call('isSupersetOf', operand), onlyTheirs.length === 0);
  assert.equal(trial.call('isDisjointFrom', operand), common.length === 0);
}

export const setCommands = { combine: [4, combine] };
