import { hashAct } from './acts/hash.js';
import { heapAct } from './acts/heap.js';
import { listUpdateAct } from './acts/list-update.js';
import { snapshotsAct } from './acts/snapshots.js';
import { traitsAct } from './acts/traits.js';
import { treeAct } from './acts/tree.js';
import { treeListAct } from './acts/tree-list.js';
import { trieAct } from './acts/trie.js';

console.log('A tour of pbds on real data. Each answer is checked against plain JavaScript.');
for (const act of [
  treeAct,
  snapshotsAct,
  treeListAct,
  trieAct,
  hashAct,
  listUpdateAct,
  heapAct,
  traitsAct,
])
  act();
