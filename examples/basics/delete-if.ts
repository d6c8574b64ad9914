// Conditional removal takes one linear pass on every container. extractIf keeps what it removes.
import assert from 'node:assert/strict';
import { ProbingHashMap } from '@pbds/hash';
import { extractIf } from '@pbds/traits';

const stock = new ProbingHashMap(Object.entries({ bolts: 120, nuts: 0, screws: 3, washers: 0 }));

const soldOut = stock.deleteIf((quantity) => quantity === 0);
assert.equal(soldOut, 2);

const toReorder = extractIf(stock, (quantity) => quantity < 10);
assert.deepEqual([...toReorder], [['screws', 3]]);
assert.deepEqual([...stock], [['bolts', 120]]);
