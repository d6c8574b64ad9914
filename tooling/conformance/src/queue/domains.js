/*
 * The kinds of value that sequences put in a queue. `make(priority, id)` gives a value that is
 * distinct from all others, and `order` is the plain comparator by which the model judges.
 */
import { naturalOrder, nullsFirst, reverseOrder, sortKey } from '@pbds/core-policies';

const byPriority = (a, b) => a.priority - b.priority;
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const asObject = (priority, id) => ({ priority, id });
const asNumber = (priority, id) => priority - 20 + id / 2 ** 20;
const asText = (priority, id) => `${String(priority).padStart(6, '0')}:${id}`;

export const domains = {
  objects: {
    // Two infinities make the comparator answer NaN, which is a tie.
    make: (priority, id) => ({ priority: priority % 13 === 5 ? Infinity : priority, id }),
    order: (a, b) => byPriority(a, b) || 0,
    compare: (guard) => guard(byPriority),
    editable: true,
  },
  'objects under sortKey': {
    make: asObject,
    order: byPriority,
    compare: (guard) => sortKey(guard(({ priority }) => priority)),
    editable: true,
  },
  // Codes tie among sixteen priorities at a time, and the comparator has to decide.
  'objects under a reversed sortKey of two fields': {
    make: asObject,
    order: (a, b) => byPriority(b, a),
    compare: (guard) =>
      reverseOrder(
        sortKey(
          ({ priority }) => priority >> 4,
          guard(({ priority }) => priority),
        ),
      ),
  },
  'objects under sortKey, nulls first': {
    make: (priority, id) => asObject(priority % 3 === 0 ? null : priority, id),
    order: (a, b) => (a.priority ?? -1) - (b.priority ?? -1),
    compare: (guard) => sortKey([guard(({ priority }) => priority), nullsFirst()]),
  },
  dates: { make: (priority) => new Date(priority), order: ascending, compare: () => undefined },
  numbers: { make: asNumber, order: ascending, compare: () => undefined },
  'numbers, reversed': { make: asNumber, order: (a, b) => b - a, compare: () => reverseOrder() },
  strings: { make: asText, order: ascending, compare: () => naturalOrder },
  'strings, reversed': {
    make: asText,
    order: (a, b) => ascending(b, a),
    compare: () => reverseOrder(),
  },
  arrays: {
    make: (priority, id) => [priority, id],
    order: (a, b) => a[0] - b[0] || a[1] - b[1],
    compare: () => undefined,
  },
};
