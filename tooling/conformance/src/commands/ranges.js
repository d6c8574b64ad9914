/* Ranges, and what they mean in the model. */

/** Whether `prefix` begins `key`, as the domain of a trie reads keys. */
export function startsWith({ subject, pool }, key, prefix) {
  const { length } = prefix;
  return length <= key.length && pool.equals(subject.domain.prefix(key, length), prefix);
}

/** A random range, with a test of whether an entry lies in its bounds, and its page of a model. */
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
  if (trial.roll(4) === 0) range.offset = trial.oneOf([0, 1, 3, 40, 1000]);
  if (trial.roll(4) === 0) range.limit = trial.oneOf([0, 1, 5, 70, Infinity]);
  const contains = (entry) => tests.every((test) => test(entry));
  return {
    range,
    bounded: tests.length > 0 || 'offset' in range || 'limit' in range,
    contains,
    /** The entries that the range covers, in key order. */
    pageOf({ entries }) {
      const travelled = (list) => (range.reverse ? list.toReversed() : list);
      const { offset = 0, limit = Infinity } = range;
      return travelled(travelled(entries.filter(contains)).slice(offset, offset + limit));
    },
  };
}
