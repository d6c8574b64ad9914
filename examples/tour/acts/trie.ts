import {
  bestCompletions,
  fuzzySearch,
  maxOf,
  reverseStringAccess,
  TrieMap,
  TrieSet,
} from '@pbds/trie';
import { distance } from 'fastest-levenshtein';
import { scan, wordCounts } from '../data.js';
import { ask, formatCount, heading, prepare } from '../stage.js';

/** Completion, prefix counts, longest matches, spelling and rhymes over the words of film subtitles. */
export function trieAct(): void {
  heading('@pbds/trie: a sorted map that knows prefixes');
  const counts = new Map(wordCounts().map(({ word, count }) => [word.toLowerCase(), count]));
  const trie = prepare(
    () => new TrieMap(counts, { summary: maxOf((count: number) => count) }),
    (map) =>
      `Loaded ${formatCount(map.size)} words into a TrieMap that keeps each subtree's top count, ` +
      `${formatCount(map.summarize())} at the root`,
  );

  const prefix = 'co';
  ask(`How many words start with "${prefix}"?`, {
    ours: () => trie.count({ prefix }),
    plain: () => scan(counts, (word) => word.startsWith(prefix)).length,
    plainWay: 'scanning a Map',
    show: formatCount,
  });

  const likeliest = (words: string[]): string[] =>
    words.sort((a, b) => counts.get(b)! - counts.get(a)! || (a < b ? -1 : 1));
  ask('Which ten of them are the most frequent?', {
    ours() {
      const words: string[] = [];
      for (const [word] of bestCompletions(trie, prefix)) if (words.push(word) === 10) break;
      return words;
    },
    plain: () => likeliest(scan(counts, (word) => word.startsWith(prefix))).slice(0, 10),
    plainWay: 'scanning and sorting',
    show: (words) => words.join(', '),
  });

  const text = 'understandingly';
  ask(`Which words does "${text}" start with?`, {
    ours: () => trie.prefixesOf(text).map(({ key }) => key),
    plain: () => Array.from(text, (_, end) => text.slice(0, end + 1)).filter((w) => counts.has(w)),
    plainWay: 'trying each slice in a Map',
    show: (words) => words.join(', '),
  });

  const typo = 'definately';
  ask(`Which words lie within two edits of "${typo}", the most frequent first?`, {
    ours: () => likeliest(Array.from(fuzzySearch(trie, typo, 2), ({ key }) => key)),
    plain: () => likeliest(scan(counts, (word) => distance(typo, word) <= 2)),
    plainWay: 'scanning with fastest-levenshtein',
    show: (words) => words.join(', '),
  });

  const endings = new TrieSet(counts.keys(), { access: reverseStringAccess });
  ask('And, in a trie that reads backwards, which words end in "ickle"?', {
    ours: () => [...endings.keys({ prefix: 'ickle' })].sort(),
    plain: () => scan(counts, (word) => word.endsWith('ickle')).sort(),
    plainWay: 'scanning a Map',
    show: (words) => words.join(', '),
  });
}
