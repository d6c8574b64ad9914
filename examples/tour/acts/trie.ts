import { BinaryHeap } from '@pbds/heap';
import {
  fuzzySearch,
  maxOf,
  reverseStringAccess,
  TrieMap,
  TrieSet,
  type TrieNodeView,
} from '@pbds/trie';
import { distance } from 'fastest-levenshtein';
import { scan, wordCounts } from '../data.js';
import { ask, formatCount, heading, prepare } from '../stage.js';

type Node = TrieNodeView<string, number, number>;

/** A word, or a subtree that stands for its most frequent word. */
interface Candidate {
  count: number;
  text: string;
  node?: Node;
}

/** The more frequent first, and of equals the first in key order. */
function byFrequency(a: Candidate, b: Candidate): number {
  return b.count - a.count || (a.text < b.text ? -1 : 1);
}

/** The subtree of the words that start with `prefix`. */
function subtreeOf(root: Node | undefined, prefix: string): Node | undefined {
  let node = root;
  while (node && !node.prefix.startsWith(prefix)) {
    node = node.children.find(({ prefix: own }) => prefix.startsWith(own.slice(0, prefix.length)));
  }
  return node;
}

/** Best-first search: a subtree is opened only when its maximum beats every other candidate. */
function complete(
  trie: TrieMap<string, number, number>,
  prefix: string,
  limit: number,
): { words: string[]; opened: number } {
  const frontier = new BinaryHeap<Candidate>(null, { compare: byFrequency });
  const consider = (node: Node) => frontier.push({ count: node.summary, text: node.prefix, node });
  const start = subtreeOf(trie.root(), prefix);
  if (start) consider(start);

  const words: string[] = [];
  let opened = 0;
  while (words.length < limit && frontier.size > 0) {
    const { text, node } = frontier.pop()!;
    if (node) {
      opened++;
      for (const [word, count] of node.entries) frontier.push({ count, text: word });
      node.children.forEach(consider);
    } else {
      words.push(text);
    }
  }
  return { words, opened };
}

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

  const { opened } = complete(trie, prefix, 10);
  ask('Which ten of them are the most frequent?', {
    ours: () => complete(trie, prefix, 10).words,
    plain: () =>
      scan(counts, (word) => word.startsWith(prefix))
        .map((text) => ({ text, count: counts.get(text)! }))
        .sort(byFrequency)
        .slice(0, 10)
        .map(({ text }) => text),
    plainWay: 'scanning and sorting',
    show: (words) => `${words.join(', ')} (after opening ${opened} nodes)`,
  });

  const text = 'understandingly';
  ask(`Which words does "${text}" start with?`, {
    ours: () => trie.prefixesOf(text).map(({ key }) => key),
    plain: () => Array.from(text, (_, end) => text.slice(0, end + 1)).filter((w) => counts.has(w)),
    plainWay: 'trying each slice in a Map',
    show: (words) => words.join(', '),
  });

  const typo = 'definately';
  const likeliest = (words: string[]): string[] =>
    words.sort((a, b) => counts.get(b)! - counts.get(a)! || (a < b ? -1 : 1));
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
