/** The most that importing one class may add to a bundle: minified, gzipped, core included. */
const LIMITS = [
  ['heap', 'NumericHeap', '1.6 kB'],
  ['heap', 'BinaryHeap', '5.5 kB'],
  ['list-update', 'ListMap', '4 kB'],
  ['hash', 'HashMap', '8 kB'],
  ['tree', 'RedBlackTreeMap', '9.3 kB'],
  ['tree', 'BTreeMap', '11.4 kB'],
  ['trie', 'TrieMap', '11 kB'],
];

export default LIMITS.map(([folder, name, limit]) => ({
  name,
  path: `../../packages/${folder}/dist/index.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
}));
