import { treeAct } from './acts/tree.js';

console.log('A tour of pbds on real data. Each answer is checked against plain JavaScript.');
treeAct();
