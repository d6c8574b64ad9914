import { BTreeMap, diff } from '@pbds/tree';
import { wordCounts } from '../data.js';
import { ask, formatCount, heading, prepare } from '../stage.js';

type Counts = Map<string, number>;

/** What an editor does to the word counts, one step at a time. */
const EDITS: ((counts: Counts) => unknown)[] = [
  (counts) => counts.set('selfie', 1),
  (counts) => counts.delete('telegram'),
  (counts) => counts.set('internet', 10 * counts.get('internet')!),
  (counts) => counts.set('emoji', 1),
  (counts) => counts.delete('typewriter'),
];

/** Every version from `first` on. Each edit is made to a copy of the version before it. */
function historyOf<T extends Counts>(first: T, copy: (counts: T) => T): T[] {
  const history = [first];
  for (const edit of EDITS) {
    const next = copy(history.at(-1)!);
    edit(next);
    history.push(next);
  }
  return history;
}

function showChange(word: string, before: number | undefined, after: number | undefined): string {
  if (before === undefined) return `${word} added`;
  if (after === undefined) return `${word} removed`;
  return `${word} from ${formatCount(before)} to ${formatCount(after)}`;
}

/** An undo history of the words of film subtitles, and what changed between two of its versions. */
export function snapshotsAct(): void {
  heading('@pbds/tree: snapshots that share their nodes');
  const counts = new Map(wordCounts().map(({ word, count }) => [word.toLowerCase(), count]));
  const tree = prepare(
    () => new BTreeMap(counts),
    (map) => `Loaded ${formatCount(map.size)} words, with their counts, into a BTreeMap`,
  );
  const editTree = () => historyOf(tree, (version) => version.clone());
  const editMap = () => historyOf(counts, (version) => new Map(version));

  const undoAll = (history: Counts[]) => history.map((version) => version.size).reverse();
  ask(`Make ${EDITS.length} edits, keeping every version. How many words does each undo leave?`, {
    ours: () => undoAll(editTree()),
    plain: () => undoAll(editMap()),
    plainWay: 'copying a Map for each edit',
    show: ([last, ...undone]) =>
      `from ${formatCount(last)}: ${undone.map(formatCount).join(' → ')}`,
  });

  const editedTree = editTree().at(-1)!;
  const editedMap = editMap().at(-1)!;
  ask('What differs between the first version and the last?', {
    ours: () =>
      Array.from(diff(tree, editedTree), ({ key, before, after }) =>
        showChange(key, before, after),
      ),
    plain() {
      const words: string[] = [];
      for (const [word, count] of counts) if (editedMap.get(word) !== count) words.push(word);
      for (const word of editedMap.keys()) if (!counts.has(word)) words.push(word);
      return words.sort().map((word) => showChange(word, counts.get(word), editedMap.get(word)));
    },
    plainWay: 'comparing two Maps',
    show: (changes) => changes.join(', '),
  });
}
