declare module 'functional-red-black-tree' {
  interface Tree<K> {
    insert(key: K, value: unknown): Tree<K>;
    ge(key: K): { index: number };
  }
  export default function createTree<K>(compare: (a: K, b: K) => number): Tree<K>;
}
