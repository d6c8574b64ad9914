// Virtual scrolling over rows of different heights, which are measured only once they are shown.
import assert from 'node:assert/strict';
import { sumOf, TreeList } from '@pbds/tree';

interface Row {
  readonly text: string;
  readonly height: number;
}

const ESTIMATED_HEIGHT = 20;
const VIEWPORT = 100;

const rowOf = (text: string): Row => ({ text, height: ESTIMATED_HEIGHT });
const rows = new TreeList(
  Array.from({ length: 100_000 }, (_, index) => rowOf(`message ${index}`)),
  { summary: sumOf((row: Row) => row.height) },
);
let scrollTop = 0;

const topOf = (index: number): number => rows.summarize(0, index);

/** The index of the row that covers a pixel, or `size` below the last row. */
function rowAt(pixel: number): number {
  const index = rows.seek((bottom) => bottom > pixel);
  return index < 0 ? rows.size : index;
}

/** What to render, and where it starts relative to the viewport. */
function visible(): { offset: number; texts: string[] } {
  const first = rowAt(scrollTop);
  const shown = rows.values(first, rowAt(scrollTop + VIEWPORT - 1) + 1);
  return { offset: topOf(first) - scrollTop, texts: Array.from(shown, ({ text }) => text) };
}

/** Replaces rows. If they lie above the viewport, it scrolls so that nothing seems to move. */
function replace(start: number, count: number, ...added: Row[]): void {
  const isAbove = start + count <= rowAt(scrollTop);
  const heightBefore = rows.summarize();
  rows.splice(start, count, ...added);
  if (isAbove) scrollTop += rows.summarize() - heightBefore;
}

const measure = (index: number, height: number): void =>
  replace(index, 1, { ...rows.at(index)!, height });

scrollTop = topOf(50_000) + 5;
assert.equal(visible().texts.length, 6);

measure(50_001, 90);
const view = { offset: -5, texts: ['message 50000', 'message 50001'] };
assert.deepEqual(visible(), view);

replace(0, 0, rowOf('an older message'), rowOf('another'));
measure(7, 300);
replace(100, 1000);
assert.deepEqual(visible(), view);
assert.equal(rows.summarize(), 99_002 * ESTIMATED_HEIGHT + 70 + 280);

scrollTop = rows.summarize() - 30;
assert.deepEqual(visible(), { offset: -10, texts: ['message 99998', 'message 99999'] });
