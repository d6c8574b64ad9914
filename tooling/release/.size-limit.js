/** The most that importing one class may add to a bundle: minified, gzipped, core included. */
const LIMITS = [
  ['heap', 'NumericHeap', '1 kB'],
  ['heap', 'BinaryHeap', '2.5 kB'],
  ['list-update', 'ListMap', '2.5 kB'],
  ['hash', 'HashMap', '4.5 kB'],
  ['tree', 'RedBlackTreeMap', '5.5 kB'],
  ['tree', 'BTreeMap', '6.5 kB'],
  ['trie', 'TrieMap', '6.5 kB'],
];

export default LIMITS.map(([folder, name, limit]) => ({
  name,
  path: `../../packages/${folder}/dist/index.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
}));
