/* Ranges, and what they mean in the model. */

/** Whether `prefix` begins `key`, as the domain of a trie reads keys. */
export function startsWith({ subject, pool }, key, prefix) {
  const { length } = prefix;
  return length <= key.length && pool.equals(subject.domain.prefix(key, length), prefix);
}

/** A random range, with a test of whether an entry lies in it. */
export function someRange(trial) {
  const range = {};
  const tests = [];
  const ids = [trial.someId(), trial.someId()];
  // Most ranges are in order; the rest may be crossed.
  const [low, high] = trial.roll(5) ? ids.sort((a, b) => a - b) : ids;
  const bound = (field, id, test) => {
    range[field] = trial.draft(id).key;
    tests.push(test);
  };
  const byPrefix = trial.subject.is('trie') && trial.roll(2) === 1;
  if (byPrefix) {
    const { key } = trial.draft();
    range.prefix = trial.subject.domain.prefix(key, trial.roll(key.length + 1));
    tests.push((entry) => startsWith(trial, entry.key, range.prefix));
  }
  const sides = byPrefix ? 8 : 4;
  const [lower, upper] = [trial.roll(sides), trial.roll(sides)];
  if (lower === 0) bound('gt', low, ({ id }) => id > low);
  if (lower === 1) bound('gte', low, ({ id }) => id >= low);
  if (lower === 2) range.gt = undefined;
  if (upper === 0) bound('lt', high, ({ id }) => id < high);
  if (upper === 1) bound('lte', high, ({ id }) => id <= high);
  if (upper === 2) range.lte = undefined;
  if (trial.roll(2)) range.reverse = trial.roll(4) > 0;
  return {
    range,
    bounded: tests.length > 0,
    contains: (entry) => tests.every((test) => test(entry)),
  };
}
