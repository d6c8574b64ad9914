/*
 * Keys that a program can edit in place. Each kind has `make(id)`, `idOf(key)`, `edit(key, id)` and
 * the `options` under which keys rise with their ids. `spoil(key)` makes a key invalid.
 */
import { reverseOrder, sortKey } from '@pbds/core-policies';

const records = {
  make: (id) => ({ due: id }),
  idOf: (key) => key.due,
  edit: (key, id) => (key.due = id),
  spoil: (key) => (key.due = undefined),
};

export const tuples = {
  name: 'tuples',
  options: {},
  make: (id) => [id >> 6, id & 63],
  idOf: (key) => key[0] * 64 + key[1],
  edit: (key, id) => Object.assign(key, tuples.make(id)),
  spoil: (key) => key.fill(null),
};

/** For a container that takes a comparator. */
export const COMPARED_KINDS = [
  { ...records, name: 'records under a comparator', options: { compare: (a, b) => a.due - b.due } },
  { ...records, name: 'records under sortKey', options: { compare: sortKey((key) => key.due) } },
  tuples,
  {
    name: 'descending dates',
    options: { compare: reverseOrder() },
    make: (id) => new Date(1e6 - id),
    idOf: (key) => 1e6 - key,
    edit: (key, id) => key.setTime(1e6 - id),
    spoil: (key) => key.setTime(NaN),
  },
];

/** Ids as five digits in base 6, in an array of the class `Sequence`. */
export function digitsIn(Sequence) {
  const make = (id) => Sequence.from(id.toString(6).padStart(5, '0'), Number);
  return {
    name: `digits in ${Sequence.name}s`,
    options: {},
    make,
    idOf: (key) => parseInt(key.join(''), 6),
    edit: (key, id) => Object.assign(key, make(id)),
    spoil: (key) => key.fill(Sequence === Array ? null : 255),
  };
}
