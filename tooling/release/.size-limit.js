/** The most that importing one class may add to a bundle: minified, gzipped, core included. */
const LIMITS = [
  ['heap', 'NumericHeap', '1 kB'],
  ['heap', 'BinaryHeap', '5 kB'], // over its budget of 2.5 kB
  ['list-update', 'ListMap', '3.7 kB'], // over its budget of 2.5 kB
  ['hash', 'HashMap', '7.6 kB'], // over its budget of 4.5 kB
  ['tree', 'RedBlackTreeMap', '8.4 kB'], // over its budget of 5.5 kB
  ['tree', 'BTreeMap', '10.4 kB'], // over its budget of 6.5 kB
  ['trie', 'TrieMap', '10.4 kB'], // over its budget of 6.5 kB
];

export default LIMITS.map(([folder, name, limit]) => ({
  name,
  path: `../../packages/${folder}/dist/index.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
}));
