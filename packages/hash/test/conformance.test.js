import { describeConformance } from '@pbds/conformance/associative';
import {
  anything,
  arrays,
  caselessStrings,
  int32s,
  objects,
  strings,
} from '@pbds/conformance/keys';
import {
  byMask,
  byModulo,
  collisionTrigger,
  exponentialSizes,
  HashMap,
  HashSet,
  hashString,
  Int32HashMap,
  Int32HashSet,
  loadTrigger,
  primeSizes,
  ProbingHashMap,
  ProbingHashSet,
  quadraticProbe,
  structural,
} from '@pbds/hash';
import { identity, triggerOf } from './helpers.js';
import { checkTable } from './invariants.js';

function reshape(container, amount) {
  if (amount % 3 === 0) container.reserve(amount);
  else if (amount % 3 === 1) container.resize(container.size + amount);
  else container.setLoadLimits(0.1, 0.3 + (amount % 7) / 10);
}

const equalsWith = (guard) => guard((a, b) => a === b);

/** Each row is a name, a key domain, and the options. */
const common = [
  ['any key', anything],
  ['objects', objects],
  ['structural', arrays, () => structural],
  [
    'structural, failing',
    arrays,
    (guard) => ({ hash: guard(structural.hash), equals: guard(structural.equals) }),
  ],
  ['a constant hash', int32s, (guard) => ({ hash: guard(() => 7), equals: equalsWith(guard) })],
  ['byModulo', int32s, (guard) => ({ hash: guard(identity), reduce: byModulo })],
  ['byMask, no stored hashes', anything, () => ({ reduce: byMask, storeHash: false })],
  [
    'a caseless hash that is not stored',
    caselessStrings,
    (guard) => ({
      hash: guard((key) => hashString(key.toLowerCase())),
      equals: guard((a, b) => a.toLowerCase() === b.toLowerCase()),
      storeHash: false,
      sizes: exponentialSizes(1, 1.5),
    }),
  ],
  [
    "a user's reduce, sizes and trigger",
    strings,
    (guard) => ({
      reduce: guard((hash, capacity) => (hash >>> 3) % capacity),
      sizes: { atLeast: guard((slots) => slots | 1) },
      trigger: triggerOf(
        guard((size, capacity) => (size > 0.8 * capacity ? 'grow' : undefined)),
        guard((size, capacity) => (size < 0.2 * capacity ? 'shrink' : undefined)),
      ),
    }),
  ],
];

const chained = [
  ...common,
  [
    'bucketOf',
    int32s,
    (guard) => ({ bucketOf: guard((key, capacity) => Math.abs(key) % capacity) }),
  ],
  ['collisionTrigger', strings, () => ({ trigger: collisionTrigger(), sizes: primeSizes(2) })],
  ['long chains', int32s, () => ({ trigger: loadTrigger({ min: 2, max: 8 }), expectedSize: 20 })],
];

const probing = [
  ...common,
  [
    'slotOf',
    int32s,
    (guard) => ({
      slotOf: guard((key, attempt, capacity) => (Math.abs(key) + attempt) % capacity),
    }),
  ],
  [
    'quadraticProbe in nearly full prime sizes',
    strings,
    () => ({ probe: quadraticProbe, sizes: primeSizes(2), trigger: loadTrigger({ max: 0.99 }) }),
  ],
  ["a user's backward probe", int32s, (guard) => ({ probe: guard((attempt) => 3 - attempt) })],
];

const shared = { check: checkTable, reshape, keyCount: 150, runs: 5 };

for (const [MapClass, SetClass, rows] of [
  [HashMap, HashSet, chained],
  [ProbingHashMap, ProbingHashSet, probing],
]) {
  rows.forEach(([name, keys, options], row) => {
    // The two shapes share an engine, so the set runs only the first rows.
    for (const Class of row < 3 ? [MapClass, SetClass] : [MapClass]) {
      describeConformance(`${Class.name}, ${name}`, { ...shared, Class, keys, options });
    }
  });
}

const int32 = { ...shared, keys: int32s, refusedKeys: [0.5, 2 ** 31, NaN, '1', 1n, null, {}] };

describeConformance('Int32HashSet', { ...int32, Class: Int32HashSet });
describeConformance('Int32HashMap', { ...int32, Class: Int32HashMap });
for (const [values, awkward] of [
  [Int32Array, [0, -1, 2 ** 31 - 1, -(2 ** 31)]],
  [Float64Array, [0, -0, NaN, 0.1, Infinity]],
]) {
  describeConformance(`Int32HashMap of ${values.name}`, {
    ...int32,
    Class: Int32HashMap,
    options: () => ({ values }),
    values: awkward,
  });
}
