import type { Benchmark } from '../benchmark.js';

/** A benchmark's name starts with its suite's, so a process can load just the one that it needs. */
const suites: Record<string, () => Promise<{ default: Benchmark[] }>> = {
  programs: () => import('./programs.js'),
  tree: () => import('./tree.js'),
  'tree-list': () => import('./tree-list.js'),
  hash: () => import('./hash.js'),
  heap: () => import('./heap.js'),
  trie: () => import('./trie.js'),
  'list-update': () => import('./list-update.js'),
};

export async function loadBenchmarks(names = Object.keys(suites)): Promise<Benchmark[]> {
  const loaded = await Promise.all(names.map((name) => suites[name]()));
  return loaded.flatMap((suite) => suite.default);
}
