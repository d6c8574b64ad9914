/*
 * One way to drive every sorted container. An entry is handled as its `points`: its key alone, or
 * the two ends of its range. A driver has:
 *
 * - `create(options)`, `add(container, points)`, `remove(container, points)` and `check(container)`
 * - `width`, the number of points in an entry
 * - `loops`, each with `run(container, visit, from, to)`, which calls `visit(points)`. A `bounded`
 *   loop keeps to the keys `[from, to)`, and a `reverse` one goes down. The first visits everything.
 * - `open(container, from, to)`, which gives a lazy iterator for each query with bounds, by name.
 */
import { sumOf } from '@pbds/core-policies';

function loopOver(name, iterate, pointsOf, flags) {
  const run = (container, visit, from, to) => {
    for (const item of iterate(container, from, to)) visit(pointsOf(item));
  };
  return { name, run, ...flags };
}

const alone = (key) => [key];
const bothEnds = ([low, high]) => [low, high];

function keyedDriver(method) {
  const up = (container, gte, lt) => container[method]({ gte, lt });
  const down = (container, gte, lt) => container[method]({ gte, lt, reverse: true });
  return {
    width: 1,
    add: (container, [key]) => container.add(key),
    remove: (container, [key]) => container.delete(key),
    open: (...args) => ({ 'a range': up(...args), 'a reverse range': down(...args) }),
    loops: [
      loopOver('a loop', (container) => container[method](), alone),
      loopOver('a range', up, alone, { bounded: true }),
      loopOver('a reverse range', down, alone, { bounded: true, reverse: true }),
    ],
  };
}

/** For an ordered map or set. */
export function orderedDriver(subject) {
  const summary = sumOf(() => 1);
  const keyed = keyedDriver('keys');
  const search = (container) => container.search((count) => count > 0);
  return {
    ...keyed,
    create: (options) => subject.create(null, { ...options, summary }),
    check: subject.check,
    add: (container, [key]) => subject.put(container, key),
    loops: [
      ...keyed.loops,
      { name: 'forEach', run: (container, visit) => container.forEach((_, key) => visit([key])) },
      loopOver('search', search, (item) => [subject.isMap ? item[0] : item]),
    ],
  };
}

const overlapping = (tree, from, to) => tree.overlapping(from, to);
const windowOf = (map, from, to) => map.entries(from, to);
const reverseWindowOf = (map, from, to) => map.entries(from, to, { reverse: true });

const SPECIAL_DRIVERS = {
  'sorted-list': () => keyedDriver('values'),
  'tree-multiset': () => keyedDriver('keys'),
  'range-map': () => ({
    width: 2,
    add: (map, [low, high]) => map.set(low, high, 0),
    remove: (map, [low, high]) => map.delete(low, high),
    open: (...args) => ({ entries: windowOf(...args), reverse: reverseWindowOf(...args) }),
    loops: [
      loopOver('a loop', (map) => map, bothEnds),
      loopOver('a window', windowOf, bothEnds, { bounded: true }),
      loopOver('a reverse window', reverseWindowOf, bothEnds, { bounded: true, reverse: true }),
    ],
  }),
  'interval-tree': () => ({
    width: 2,
    add: (tree, [low, high]) => tree.insert(low, high, 0),
    remove: (tree, [low]) => tree.delete([...tree.containing(low)].find((at) => at.low === low)),
    open: (...args) => ({ overlapping: overlapping(...args) }),
    loops: [
      loopOver('a loop', (tree) => tree, bothEnds),
      loopOver('overlapping', overlapping, ({ low, high }) => [low, high], { bounded: true }),
    ],
  }),
};

export function specialDriver(Class, check) {
  const driver = SPECIAL_DRIVERS[Class.traits.tag]();
  return { ...driver, check, create: (options) => new Class(null, options) };
}
