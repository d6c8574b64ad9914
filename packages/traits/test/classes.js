import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import * as tree from '@pbds/tree';
import * as trie from '@pbds/trie';

const PACKAGES = { hash, tree, trie, 'list-update': listUpdate, heap };

/** Every exported class that declares traits, so that a new one cannot escape the tests. */
export const ALL_CLASSES = Object.entries(PACKAGES).flatMap(([packageName, exports]) =>
  Object.entries(exports)
    .filter(([, Class]) => Class.traits)
    .map(([name, Class]) => ({ name, Class, packageName: `@pbds/${packageName}` })),
);

const isSpecial = ({ Class }) => Class.traits.shape === 'special';

/** The maps, sets and general heaps. */
export const CLASSES = ALL_CLASSES.filter((each) => !isSpecial(each));

export const SPECIAL_CLASSES = ALL_CLASSES.filter(isSpecial);

export const ofShape = (...shapes) =>
  CLASSES.filter(({ Class }) => shapes.includes(Class.traits.shape));

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

export const SCRAMBLED = range(0, 101).map((id) => (id * 37) % 101);

/** A key that the class takes by default. Keys rise with their ids. */
export const keyOf = (Class, id) =>
  Class.name.startsWith('Trie') ? String(id).padStart(5, '0') : id;

/** What the class iterates over for an id. In a map, the value is the id. */
export const itemOf = (Class, id) =>
  Class.name.endsWith('Map') ? [keyOf(Class, id), id] : keyOf(Class, id);

export const filled = (Class, ids, options) =>
  new Class(
    ids.map((id) => itemOf(Class, id)),
    options,
  );

/** The ids in a container, in the order of iteration. */
export const idsOf = (container) => Array.from(container.keys?.() ?? container, Number);

export const sorted = (ids) => ids.toSorted((a, b) => a - b);

/** A user's container: it declares traits, and has nothing that `Map` lacks. */
export class PlainMap extends Map {
  static traits = {
    tag: 'plain-map',
    kinds: ['plain-map', 'hash', 'associative', 'container'],
    shape: 'map',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  };
}

/** What the constructor of a special container takes for an id. Priorities and starts have ties. */
const SPECIAL_ITEMS = {
  SortedList: (id) => id,
  TreeMultiset: (id) => id,
  TreeList: (id) => id,
  IntervalTree: (id) => [id >> 2, 1000, id],
  RangeMap: (id) => [id, id + 1, id],
  PriorityMap: (id) => [id, id % 3],
  NumericHeap: (id) => [id, id % 3],
  IndexedHeap: (id) => [id, id % 3],
};

/** A container of any class, special or not, that holds these ids. */
export const filledAny = (Class, ids) =>
  Class.name in SPECIAL_ITEMS ? new Class(ids.map(SPECIAL_ITEMS[Class.name])) : filled(Class, ids);
