import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const root = new URL('../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');

const NOT_EXAMPLES = ['choosing', 'node_modules', 'test', 'tour'];

const examples = readdirSync(root, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !NOT_EXAMPLES.includes(entry.name))
  .flatMap(({ name }) => readdirSync(new URL(name, root)).map((file) => `${name}/${file}`))
  .filter((path) => path.endsWith('.ts'));

it('has an index of exactly the examples', () => {
  const listed = Array.from(read('README.md').matchAll(/\]\((\S+\.ts)\)/g), (match) => match[1]);
  expect(examples).not.toHaveLength(0);
  expect(listed.sort()).toEqual(examples.toSorted());
});

describe.each(examples)('%s', (path) => {
  it('imports only public names, and asserts', () => {
    const source = read(path);
    for (const [, name] of source.matchAll(/^(?:import|\}).* from '(.+)';$/gm)) {
      expect(name).toMatch(/^(@pbds\/[a-z-]+(\/authoring)?|node:assert\/strict)$/);
    }
    expect(source).toMatch(/assert\.\w+\(/);
  });

  it('runs', async () => {
    await import(new URL(path, root).href);
  });
});
