import { BTreeMap, sumOf } from '@pbds/tree';
import { dictionary, scan, wordCounts } from '../data.js';
import { ask, formatCount, heading, prepare } from '../stage.js';

/** Rank, percentile, nearest-key, range and split questions about English words. */
export function treeAct(): void {
  heading('@pbds/tree: a sorted map that knows positions');
  const spoken = wordCounts();
  const counts = new Map(dictionary().map((word) => [word, 0]));
  for (const { word, count } of spoken) counts.set(word.toLowerCase(), count);

  const words = prepare(
    () => new BTreeMap(counts, { summary: sumOf((count: number) => count) }),
    (map) =>
      `Loaded ${formatCount(map.size)} words, with how often films use each, into a BTreeMap`,
  );
  const byUse = prepare(
    () => new BTreeMap(spoken.map(({ word, count }) => [[count, word], word] as const)),
    (map) => `Loaded the ${formatCount(map.size)} spoken ones into another, keyed by [count, word]`,
  );

  ask('How many words come before "policy"?', {
    ours: () => words.rank('policy'),
    plain: () => scan(counts, (word) => word < 'policy').length,
    plainWay: 'scanning a Map',
    show: formatCount,
  });

  const positions = [0.5, 0.9, 0.99].map((share) => Math.floor(share * spoken.length));
  ask('Which words stand at the 50th, 90th and 99th percentile of use?', {
    ours: () => positions.map((position) => byUse.at(position)!.key),
    plain() {
      const sorted = spoken.toSorted((a, b) => a.count - b.count || (a.word < b.word ? -1 : 1));
      return positions.map((position) => [sorted[position].count, sorted[position].word] as const);
    },
    plainWay: 'sorting an array',
    show: (found) =>
      found.map(([count, word]) => `${word} (${formatCount(count)} uses)`).join(', '),
  });

  ask('Between which words would "javascriptish" stand?', {
    ours: () => [words.floor('javascriptish')!.key, words.ceiling('javascriptish')!.key],
    plain() {
      let [below, above] = ['', '\uffff'];
      for (const word of counts.keys()) {
        if (word <= 'javascriptish' && word > below) below = word;
        if (word >= 'javascriptish' && word < above) above = word;
      }
      return [below, above];
    },
    plainWay: 'scanning a Map',
    show: (pair) => pair.join(' and '),
  });

  ask('Which words lie from "tree" to "treen"?', {
    ours: () => [...words.keys({ gte: 'tree', lte: 'treen' })],
    plain: () => scan(counts, (word) => word >= 'tree' && word <= 'treen').sort(),
    plainWay: 'filtering a Map',
    show: (found) => `${found.length}: ${found.slice(0, 6).join(', ')}, …`,
  });

  ask('How often do films use a word from "m" up to "t"?', {
    ours: () => words.summarize({ gte: 'm', lt: 't' }),
    plain() {
      let total = 0;
      for (const [word, count] of counts) if (word >= 'm' && word < 't') total += count;
      return total;
    },
    plainWay: 'summing over a Map',
    show: (total) => `${formatCount(total)} times`,
  });

  ask('Split into two volumes after "lullaby", how long is each?', {
    ours() {
      const second = words.split('lullaby');
      const sizes = [words.size, second.size];
      words.join(second);
      return sizes;
    },
    plain() {
      const volumes = [new Map<string, number>(), new Map<string, number>()];
      for (const [word, count] of counts) volumes[word > 'lullaby' ? 1 : 0].set(word, count);
      return volumes.map((volume) => volume.size);
    },
    plainWay: 'copying into two Maps',
    show: (sizes) => `${sizes.map(formatCount).join(' and ')} words (pbds also joins them again)`,
  });
}
