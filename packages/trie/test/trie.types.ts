import {
  alphabetAccess,
  bestCompletions,
  bytesAccess,
  codePointAccess,
  fuzzySearch,
  maxOf,
  reverseStringAccess,
  TrieMap,
  TrieSet,
  type Cursor,
  type FuzzyMatch,
  type KeyAccess,
  type MapCursor,
  type OrderedMap,
  type OrderedSet,
  type ReadonlyOrderedMap,
  type ReadonlyOrderedSet,
  type TrieNodeView,
} from '@pbds/trie';

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [never]): void;
};

// Tries stand in for the built-in and the ordered types.
const counts = new TrieMap<string, number>();
const words = new TrieSet(['a']);
const asMap: Map<string, number> = counts;
const asSet: Set<string> = words;
const asOrderedMap: OrderedMap<string, number> = counts;
const asOrderedSet: OrderedSet<string> = words;

// They fit the read-only types, which keep their prefix ranges.
const readonlyMap: ReadonlyOrderedMap<string, number> = counts;
const readonlySet: ReadonlyOrderedSet<string> = words;
const readonlyBytes: ReadonlyOrderedSet<Uint8Array> = new TrieSet(null, { access: bytesAccess });
readonlyMap.count({ prefix: 'a' });
readonlyBytes.keys({ prefix: Uint8Array.of(1) });
readonlySet.clone().add('b');
// @ts-expect-error They cannot be written to.
readonlyMap.set('a', 1);
// @ts-expect-error Not through a cursor either.
readonlyMap.floor('a')!.value = 1;

// Keys are strings unless the entries or the policy say otherwise.
typeOf(new TrieSet()).is<TrieSet<string, unknown>>();
typeOf(new TrieMap([['a', 1]])).is<TrieMap<string, number, unknown>>();
typeOf(new TrieSet(null, { access: bytesAccess })).is<TrieSet<Uint8Array, unknown>>();
typeOf(new TrieSet(['A'], { access: alphabetAccess('ACGT') })).is<TrieSet<string, unknown>>();
declare const digits: KeyAccess<number[]>;
typeOf(new TrieSet([[1]], { access: digits })).is<TrieSet<number[], unknown>>();

// The summary's type is inferred, and reaches the views.
const ranked = new TrieMap([['a', 1]], { summary: maxOf((count: number) => count) });
typeOf(ranked.summarize({ prefix: 'a' })).is<number>();
typeOf(ranked.root()).is<TrieNodeView<string, number, number> | undefined>();
typeOf(ranked.root()!.children[0]!.prefix).is<string>();

typeOf(counts.longestPrefixOf('a')).is<MapCursor<string, number> | undefined>();
typeOf(words.prefixesOf('a')).is<Cursor<string>[]>();
typeOf(counts.split('a')).is<TrieMap<string, number, unknown>>();
typeOf(words.union(new Set(['b']))).is<TrieSet<string, unknown>>();
typeOf(TrieMap.traits.invalidation).is<'range'>();
typeOf(words.traits.tag).is<'patricia-trie'>();
typeOf(words.traits.shape).is<'set'>();

// The declared type fills in what the arguments leave open.
const declared: Map<string, number> = new TrieMap(null, { access: reverseStringAccess });
const summed: TrieMap<string, number, number> = new TrieMap(null, { summary: maxOf((n) => n) });
const blobs: Set<Uint8Array> = new TrieSet(null, { access: bytesAccess });

// An option may be undefined, under exactOptionalPropertyTypes too.
new TrieSet<string>(null, { access: undefined, summary: undefined });
new TrieSet(null, { access: { ...digits, truncate: undefined } });
words.keys({ prefix: undefined, offset: undefined, limit: undefined });

typeOf([...fuzzySearch(counts, 'a', 1)]).is<FuzzyMatch<string, number>[]>();
typeOf([...fuzzySearch(ranked, 'a', 1)]).is<FuzzyMatch<string, number>[]>();
typeOf([...fuzzySearch(words, 'a', 1)]).is<FuzzyMatch<string, string>[]>();

fuzzySearch(words, 'a', 1, { prefix: true, transpositions: undefined });

typeOf([...bestCompletions(ranked, 'a')]).is<[string, number][]>();
const byLength = new TrieSet(['a'], {
  access: codePointAccess,
  summary: maxOf((word: string) => word.length),
});
typeOf([...bestCompletions(byLength, 'a')]).is<string[]>();

typeOf(counts.findOrInsert('a', 0)).is<MapCursor<string, number>>();
typeOf(words.findOrInsert('a')).is<Cursor<string>>();

// @ts-expect-error Completions need a numeric summary.
bestCompletions(counts, 'a');
// @ts-expect-error Their prefix is a key.
bestCompletions(ranked, 1);
// @ts-expect-error This option is a flag.
fuzzySearch(words, 'a', 1, { prefix: 'a' });
// @ts-expect-error The query is a key.
fuzzySearch(words, 1, 1);
// @ts-expect-error Only a trie can be searched.
fuzzySearch(new Set(['a']), 'a', 1);
// @ts-expect-error A trie takes access, not compare.
new TrieSet<string>(null, { compare: () => 0 });
// @ts-expect-error The policy must read the trie's keys.
new TrieSet<Uint8Array>(null, { access: reverseStringAccess });
// @ts-expect-error A prefix is a key.
counts.count({ prefix: 1 });
// @ts-expect-error A set's cursor has no value.
words.longestPrefixOf('a')!.value;
// @ts-expect-error Policies are read-only.
counts.policies.access = reverseStringAccess;
// @ts-expect-error A map cannot join a set.
counts.join(words);
