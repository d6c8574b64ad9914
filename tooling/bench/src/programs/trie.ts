import { TrieMap, TrieSet } from '@pbds/trie';
import { fold, freshStrings, generate, picks, words } from '../data.js';
import { program } from './program.js';
import { BTree, byValue } from './sorted-btree.js';

const autocomplete = program({
  name: 'autocomplete',
  title: 'Autocomplete: ten of 100,000 words',
  floor: 1,
  size: 100_000,
  widths: [128],
  data(size) {
    const dictionary = words(size);
    const typed = picks(dictionary, size / 4).map((word, index) => word.slice(0, 1 + (index % 5)));
    return { dictionary, typed };
  },
  ours: {
    TrieSet({ dictionary, typed }) {
      const index = new TrieSet(dictionary);
      return () => {
        let answer = 0;
        for (const prefix of typed) {
          let shown = 0;
          for (const word of index.keys({ prefix })) {
            answer = fold(answer, word.length);
            if (++shown === 10) break;
          }
        }
        return answer;
      };
    },
  },
  peers: {
    'sorted-btree'({ dictionary, typed }, width) {
      const index = new BTree<string, undefined>(undefined, byValue, width);
      for (const word of dictionary) index.set(word, undefined);
      const stop = { break: true };
      return () => {
        let answer = 0;
        for (const prefix of typed) {
          // Every word is in lower case, and "{" follows "z".
          index.forRange(prefix, `${prefix}{`, false, (word, _, shown) => {
            answer = fold(answer, word.length);
            return shown === 9 ? stop : undefined;
          });
        }
        return answer;
      };
    },
  },
});

/** Each request goes to the longest route that its path starts with. */
const router = program({
  name: 'router',
  title: 'Router: the longest of 5,000 path prefixes',
  size: 100_000,
  data(size) {
    const names = words(500);
    const routes = ['/'];
    const below = (random: () => number): string =>
      `${routes[Math.floor(random() ** 3 * routes.length)]}${names[Math.floor(random() * 500)]}/`;
    generate(5000, (random) => routes.push(below(random)));
    const paths = generate(size, (random, id) => `${below(random)}${id}`, 2);
    return { routes: freshStrings(routes), paths: freshStrings(paths) };
  },
  ours: {
    TrieMap({ routes, paths }) {
      const handlers = new TrieMap(routes.map((route, handler) => [route, handler]));
      let answer = 0;
      for (const path of paths) answer = fold(answer, handlers.longestPrefixOf(path)!.value);
      return answer;
    },
  },
  peers: {
    'Map, tried at each slash'({ routes, paths }) {
      const handlers = new Map(routes.map((route, handler) => [route, handler]));
      let answer = 0;
      for (const path of paths) {
        let handler: number | undefined;
        for (let end = path.length; handler === undefined;) {
          end = path.lastIndexOf('/', end - 1);
          handler = handlers.get(path.slice(0, end + 1));
        }
        answer = fold(answer, handler);
      }
      return answer;
    },
  },
});

export default [autocomplete, router];
