/** The most that importing one class may add to a bundle: minified, gzipped, core included. */
const LIMITS = [
  ['heap', 'NumericHeap', '2.3 kB'],
  ['heap', 'BinaryHeap', '6 kB'],
  ['list-update', 'ListMap', '4.5 kB'],
  ['hash', 'HashMap', '9 kB'],
  ['tree', 'RedBlackTreeMap', '10.5 kB'],
  ['tree', 'BTreeMap', '13 kB'],
  ['tree', 'TreeList', '7 kB'],
  ['trie', 'TrieMap', '12.5 kB'],
];

export default LIMITS.map(([folder, name, limit]) => ({
  name,
  path: `../../packages/${folder}/dist/index.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
}));
