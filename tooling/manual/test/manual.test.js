import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { compileBlocks } from './blocks.js';
import { checkOutputs } from './outputs.js';
import { findBlocks, readPages } from './pages.js';

const blocks = readPages().flatMap(findBlocks);

const [mistyped, untrue] = findBlocks({
  path: 'a faulty page',
  text: [
    '```ts',
    "import { HashMap } from '@pbds/hash';",
    'new HashMap().rank(1);',
    '```',
    '- In a list:',
    '  ```ts',
    "  import assert from 'node:assert';",
    "  assert.equal(1, 2, 'untrue');",
    '  ```',
  ].join('\n'),
});

const folder = mkdtempSync(join(tmpdir(), 'pbds-manual-'));
afterAll(() => rmSync(folder, { recursive: true }));
const compiled = compileBlocks([...blocks, mistyped, untrue], folder);

describe('the code in the manual compiles, runs and prints what it shows', () => {
  for (const block of blocks) {
    test(block.title, async () => {
      const { errors, run } = compiled.get(block);
      expect(errors).toEqual([]);
      await checkOutputs(block.code, run);
    });
  }
});

describe('a faulty block is noticed', () => {
  test('by its type error', () => {
    expect(compiled.get(mistyped).errors).toEqual([expect.stringContaining("Property 'rank'")]);
  });

  test('by its failed assertion', async () => {
    await expect(compiled.get(untrue).run()).rejects.toThrow('untrue');
  });
});
