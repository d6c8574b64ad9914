import { counter, ListSet, moveToFront, transpose, type UpdatePolicy } from '@pbds/list-update';
import { wordCounts } from '../data.js';
import { formatCount, heading, prepare } from '../stage.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** Never moves an entry: an ordinary list, to compare with. */
const stayPut: UpdatePolicy = { create() {}, onHit: (_state, index) => index };

/** Looks up every letter of the text, and tells how deep in the list they were found. */
function lookUpLetters(text: string, update: UpdatePolicy): string {
  let depth = 0;
  const letters = new ListSet(ALPHABET, {
    update: {
      create: () => update.create(),
      onHit(state, index) {
        depth += index + 1;
        return update.onHit(state, index);
      },
    },
  });
  for (const letter of text) letters.has(letter);
  return `${[...letters].join('')}  ${(depth / text.length).toFixed(1)} steps a lookup`;
}

export function listUpdateAct(): void {
  heading('@pbds/list-update: a ListSet learns the letters of English');
  const words = wordCounts().slice(0, 20_000);
  const text = words
    .map(({ word }) => word.toLowerCase())
    .join('')
    .replace(/[^a-z]/g, '');
  console.log(
    `The alphabet, after looking up the letters of ${formatCount(words.length)} words:\n`,
  );
  const policies = { 'no update': stayPut, moveToFront, 'counter(5)': counter(5), transpose };
  for (const [name, update] of Object.entries<UpdatePolicy>(policies)) {
    prepare(
      () => lookUpLetters(text, update),
      (result) => `  ${name.padEnd(12)} ${result}`,
    );
  }
}
