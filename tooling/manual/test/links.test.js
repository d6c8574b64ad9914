import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findLinkedFiles, readPages, root } from './pages.js';

const pages = readPages();

test('every link to a file leads to one', () => {
  const files = pages.flatMap(findLinkedFiles);
  expect(files).toContain(join('docs', 'trees.md'));
  expect(files.filter((file) => !existsSync(join(root, file)))).toEqual([]);
});

test("a package's README links to no file, since it is published without them", () => {
  const published = pages.filter(({ path }) => path.startsWith('packages'));
  expect(published).not.toHaveLength(0);
  expect(published.flatMap(findLinkedFiles)).toEqual([]);
});
