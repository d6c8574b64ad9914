declare module 'functional-red-black-tree' {
  interface Tree<K, V> {
    insert(key: K, value: V): Tree<K, V>;
    ge(key: K): { index: number };
    at(index: number): { key: K };
  }
  export default function createTree<K, V>(compare: (a: K, b: K) => number): Tree<K, V>;
}
