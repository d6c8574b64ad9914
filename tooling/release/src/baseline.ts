// The released commits, and the parts of their tests that today's code is not held to. A test is
// withdrawn only if it asserts a wrong result, reads the insides of an engine, or contradicts
// the later release.

/** A file below `packages`: all of it, or the tests whose titles contain one of the texts. */
export type Tests = [file: string, ...titles: string[]];

/** A text in a file, and what takes its place. Without a replacement it is taken out. */
export type Edit = [file: string, text: string, replacement?: string];

/** What one run leaves out of a release's tests. */
export interface Withdrawals {
  readonly edits: Edit[];
  readonly tests: Tests[];
}

export interface Release {
  readonly commit: string;
  /** For its tests on today's packages. */
  readonly packages: Withdrawals;
  /** For its structure packages on today's core. */
  readonly core: Withdrawals;
}

/** Turns off checkers of an engine's layout. The tests that call them still check their results. */
const withoutCheckers = (file: string, ...names: string[]): Edit[] =>
  names.map((name) => [file, `function ${name}(`, `function ${name}() {}\nfunction _${name}(`]);

/** `root()` works without a summary. */
const ROOT_NEEDS_SUMMARY: Edit = [
  'tooling/conformance/src/scenarios/summaries.js',
  'assert.throws(() => container.root(), expected);',
];

/** Node loads the built core once, whatever `vi.resetModules` does. */
const CORE_LOADS_TWICE: Edit = [
  'packages/traits/test/queries.test.js',
  'expect(second.naturalOrder).not.toBe(new BTreeMap().policies.compare);',
];

/** An inherited field is not refused, since anything may be added to `Object.prototype`. */
const INHERITED_OPTION: Edit = [
  'packages/core-policies/test/checks.test.js',
  ', Object.create({ cmp: 1 })',
];

/** It reads a list's private storage. */
const [LIST_CHECKER] = withoutCheckers('packages/list-update/test/invariants.js', 'checkList');

/** It bundles the release's own source files. */
const BUNDLE: Tests = ['hash/test/bundle.test.js'];

/** It expects a heap to fail when no typed array can be made, but its arrays are plain ones. */
const TYPED_ARRAYS_FAIL: Tests = [
  'heap/test/storage.test.js',
  'is unchanged by a push that cannot grow',
];

export const RELEASES: Release[] = [
  {
    commit: 'c75009f3b10d6ace661f0296be06fa1d785fd653',
    packages: {
      edits: [
        ROOT_NEEDS_SUMMARY,
        INHERITED_OPTION,
        // These tests take any class with traits for a map, a set or a general heap.
        [
          'packages/traits/test/classes.js',
          '=> Class.traits)',
          "=> Class.traits && Class.traits.shape !== 'special')",
        ],
        [
          'packages/heap/test/subclass.test.js',
          '=> Class.traits)',
          "=> Class.traits?.shape === 'queue')",
        ],
        // fec2436 gives a meaning to what these refuse: a prefix of a tree's strings, contents for
        // IndexedHeap's constructor, the traits of NumericHeap, and a Map as an argument.
        ['tooling/conformance/src/scenarios/ordered.js', '{ prefix: key }', '{ prefix: 5 }'],
        [
          'packages/heap/test/by-priority.test.js',
          'expect(() => new IndexedHeap(id)).toThrow(/capacity must be an integer/);',
        ],
        ['packages/traits/test/queries.test.js', 'new Map(), Set, new NumericHeap(), ', 'Set, '],
        // These take the form that fec2436 has for a message, a printed heap and a count.
        [
          'packages/core-policies/test/orders.test.js',
          '/undefined has no natural order/',
          '/returned undefined/',
        ],
        [
          'packages/heap/test/by-priority.test.js',
          '`{ ${name}: [ [ 3, 0.5 ] ] }`',
          '`${name}(1) [ [ 3, 0.5 ] ]`',
        ],
        [
          'packages/tree/test/multiset.test.js',
          'toBeLessThan(2 * keys.length)',
          'toBeLessThanOrEqual(2 * keys.length)',
        ],
        // It reads a heap's array.
        [
          'packages/heap/test/by-priority.test.js',
          'expect(heap.priorities.length).toBeLessThan(1.5 * heap.size);',
        ],
        // These take a handle for the heap's node.
        ...withoutCheckers(
          'packages/heap/test/invariants.js',
          'checkPairing',
          'checkBinomial',
          'checkRcBinomial',
          'checkThin',
        ),
        LIST_CHECKER,
        ...withoutCheckers('packages/hash/test/support/invariants.js', 'checkTable'),
        ...withoutCheckers(
          'packages/heap/test/invariants.js',
          'checkBinary',
          'checkPriorities',
          'checkIndexed',
        ),
        ...withoutCheckers('packages/tree/test/invariants.js', 'checkBTree', 'checkSortedArray'),
      ],
      tests: [
        BUNDLE,
        TYPED_ARRAYS_FAIL,
        // It expects the same of a join.
        ['traits/test/truth.test.js', 'notices a class that needs storage to join'],
        // These set or read the widths and the nodes of a B-tree.
        ['tree/test/conformance.test.js', ' of width '],
        [
          'tree/test/shape.test.js',
          'B-tree of width',
          'grows a level at',
          'a large B-tree of numbers',
        ],
        ['tree/test/tails.test.js'],
        // These depend on a hash engine's arrays, and on the codes that it keeps for triples.
        ['hash/test/capacity.test.js', 'moves between paired and separate arrays'],
        ['hash/test/hashing.test.js', 'are found without reading the stored key'],
        // These read a heap's arrays, or take a handle for its node.
        ['heap/test/by-priority.test.js', 'gives back the table of ids'],
        [
          'heap/test/costs.test.js',
          'mends a constant number of nodes',
          'finds the owner of a handle',
        ],
        // In fec2436, these constructors take contents.
        ['heap/test/by-priority.test.js', 'refuses arguments that it would have to ignore'],
      ],
    },
    core: { edits: [ROOT_NEEDS_SUMMARY, CORE_LOADS_TWICE], tests: [] },
  },
  {
    commit: 'fec2436622322b7d4c844d947e9b8e5c0b739f96',
    packages: {
      edits: [
        INHERITED_OPTION,
        // A join of two kinds of key throws a JoinError, as every other refused join does.
        [
          'tooling/conformance/src/queue/scenarios.js',
          'queue.join(new Class([{ key }], options)), refusal',
          "queue.join(new Class([{ key }], options)), { name: 'JoinError' }",
        ],
        // `diff` compares the values of the leaves that differ, so the count depends on their width.
        [
          'packages/tree/test/snapshots.test.js',
          'expect(calls).toBeLessThan(60)',
          'expect(calls).toBeLessThan(600)',
        ],
        // `recommend` also names the classes that came later.
        [
          'packages/traits/test/catalog.test.js',
          'listed.sort(byName)',
          "listed.filter(({ tag }) => tag !== 'tree-list').sort(byName)",
        ],
        // It reads the field by which a node knows its heap.
        ['packages/heap/test/invariants.js', 'node.owner.resolve() === owner', 'true'],
        // It reads a heap's array.
        [
          'packages/heap/test/by-priority.test.js',
          'expect(engineOf(heap).priorities.length).toBeLessThan(1.5 * heap.size);',
        ],
        LIST_CHECKER,
        ...withoutCheckers('packages/hash/test/invariants.js', 'checkTable'),
        ...withoutCheckers(
          'packages/heap/test/invariants.js',
          'checkBinary',
          'checkPriorityMap',
          'checkPriorities',
          'checkIndexed',
        ),
        ...withoutCheckers(
          'packages/tree/test/invariants.js',
          'checkBTree',
          'checkOwnership',
          'checkSortedArray',
        ),
      ],
      tests: [
        BUNDLE,
        TYPED_ARRAYS_FAIL,
        // These set the widths of a B-tree's nodes, or count the nodes.
        ['tree/test/narrow.test.js'],
        ['tree/test/shape.test.js', 'grows a level at', 'widens its nodes once it is large'],
        ['tree/test/snapshots.test.js', 'copies one path for a write'],
        // It reads the field by which a node knows its heap.
        ['heap/test/costs.test.js', 'finds the owner of a handle'],
        // These read the arrays of a hash engine.
        ['hash/test/capacity.test.js', 'moves between paired and separate arrays'],
        [
          'hash/test/small-form.test.js',
          'keeps order, handles and live loops as it grows',
          'holds no typed array',
          'is small up to four entries',
          'closes the gap that entry',
          'holds -0 as 0, and scans',
        ],
      ],
    },
    core: { edits: [CORE_LOADS_TWICE], tests: [] },
  },
];
