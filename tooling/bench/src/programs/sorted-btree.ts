import { createRequire } from 'node:module';

// Runtimes disagree on what `import` makes of this CommonJS package's default export.
const require = createRequire(import.meta.url);
export const BTree: typeof import('sorted-btree').default = require('sorted-btree').default;
export const {
  BTreeEx,
}: typeof import('sorted-btree/extended/index.js') = require('sorted-btree/extended');

export const byNumber = (a: number, b: number): number => a - b;
export const byValue = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);
