import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { marked } from 'marked';

export const root = resolve(import.meta.dirname, '../../..');

/** The pages of the manual, each with its path from the root and its text. */
export function readPages() {
  const pagesIn = (folder, pattern) =>
    readdirSync(join(root, folder))
      .filter((file) => pattern.test(file))
      .map((file) => join(folder, file));
  const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));
  return [
    ...['.', ...packages].flatMap((folder) => pagesIn(folder, /^README\.md$/)),
    ...pagesIn('docs', /\.md$/),
  ].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));
}

/** The TypeScript blocks of a page, those inside lists and quotes included. */
export function findBlocks({ path, text }) {
  const blocks = [];
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'code' && /^(ts|typescript)\b/.test(token.lang ?? '')) {
      blocks.push({ title: `${path}, block ${blocks.length + 1}`, code: token.text });
    }
  });
  return blocks;
}

/** The files of the repository that a page links to, each by its path from the root. */
export function findLinkedFiles({ path, text }) {
  const files = [];
  marked.walkTokens(marked.lexer(text), ({ href }) => {
    if (href && !/^(\w+:|#)/.test(href)) files.push(join(path, '..', href.split('#')[0]));
  });
  return files;
}
