// Undo and redo in a spreadsheet. Each version is an O(1) clone, and diff tells what to repaint.
import assert from 'node:assert/strict';
import { BTreeMap, diff } from '@pbds/tree';

type Cell = [row: number, column: number];
type Sheet = BTreeMap<Cell, string>;

let sheet: Sheet = new BTreeMap();
const past: Sheet[] = [];
const future: Sheet[] = [];

function edit(change: (sheet: Sheet) => void): void {
  past.push(sheet.clone());
  future.length = 0;
  change(sheet);
}

/** Takes the next version from one stack, and returns the cells to repaint. */
function travel(from: Sheet[], to: Sheet[]): Cell[] {
  const next = from.pop();
  if (!next) return [];
  const cells = Array.from(diff(sheet, next), ({ key }) => key);
  to.push(sheet);
  sheet = next;
  return cells;
}

const undo = () => travel(past, future);
const redo = () => travel(future, past);

edit((cells) => cells.set([1, 1], 'item').set([1, 2], 'price').set([2, 1], 'tea'));
edit((cells) => cells.deleteRange({ prefix: [1] }));
edit((cells) => cells.set([2, 1], 'coffee'));

assert.deepEqual(undo(), [[2, 1]]);
assert.equal(undo().length, 2);
assert.deepEqual([...sheet.values()], ['item', 'price', 'tea']);
redo();
assert.deepEqual([...sheet.values()], ['tea']);
