/**
 * The most that importing one class may add to a bundle: minified, gzipped, core included. The
 * limits catch accidents, such as a file that is no longer dropped, and lie a little above today's
 * sizes. Raise one for code that the class needs.
 */
const LIMITS = [
  // It shares its kernel, errors, iterator and printing with the other heaps.
  ['heap', 'NumericHeap', '3.4 kB'],
  // It has three kernels, and the check of a value's kind.
  ['heap', 'BinaryHeap', '7.5 kB'],
  ['list-update', 'ListMap', '4.5 kB'],
  ['hash', 'HashMap', '9 kB'],
  // Ordered containers resume loops over edited keys, and trees take `leading` and `prefix`.
  ['tree', 'RedBlackTreeMap', '12.3 kB'],
  ['tree', 'BTreeMap', '16.5 kB'],
  ['tree', 'TreeList', '7 kB'],
  ['trie', 'TrieMap', '14 kB'],
];

export default LIMITS.map(([folder, name, limit]) => ({
  name,
  path: `../../packages/${folder}/dist/index.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
}));
