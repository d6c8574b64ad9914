import { sumOf, TreeList } from '@pbds/tree';
import { dictionary } from '../data.js';
import { ask, formatCount, heading, prepare } from '../stage.js';

const MOVES = 200;
const OFFSET = 2_000_000;

/** A word takes its letters and a line break. */
const lengthOf = (word: string): number => word.length + 1;

/** A dictionary as an editor's lines: finding a place by its offset, and moving lines about. */
export function treeListAct(): void {
  heading('@pbds/tree: a list that is edited anywhere');
  const words = dictionary();
  const lines = prepare(
    () => new TreeList(words, { summary: sumOf(lengthOf) }),
    (list) => `Loaded ${formatCount(list.size)} words, one to a line, into a TreeList`,
  );

  ask(`Which line holds character ${formatCount(OFFSET)} of the file?`, {
    ours: () => lines.seek((end) => end > OFFSET),
    plain() {
      let end = 0;
      return words.findIndex((word) => (end += lengthOf(word)) > OFFSET);
    },
    plainWay: 'adding up an array',
    show: (index) => `line ${formatCount(index + 1)}, "${words[index]}"`,
  });

  const moved = Array.from({ length: MOVES }, (_, move) => (move + 1) * 1000);
  ask(`In a copy, move ${MOVES} lines to the top, one at a time. How does it begin?`, {
    ours() {
      const copy = lines.clone();
      for (const index of moved) copy.unshift(copy.popAt(index)!);
      return [...copy.values(0, 4)];
    },
    plain() {
      const copy = words.slice();
      for (const index of moved) copy.unshift(...copy.splice(index, 1));
      return copy.slice(0, 4);
    },
    plainWay: 'splicing an array',
    show: (first) => first.join(', '),
  });
}
