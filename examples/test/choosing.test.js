import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PAGE, withFreshTables } from '../choosing/tables.ts';

const page = readFileSync(PAGE, 'utf8');

it('finds docs/choosing.md up to date', () => {
  const mend = 'Run: npm run ready && npm run choosing --prefix examples';
  expect(page, mend).toBe(withFreshTables(page));
});

it('restores a table that was edited, and refuses a page that lost one', () => {
  const edited = page.replace('| `RedBlackTreeMap`', '| `AvlTreeMap`');
  expect(edited).not.toBe(page);
  expect(withFreshTables(edited)).toBe(withFreshTables(page));
  expect(() => withFreshTables(page.replace('generated: queues', ''))).toThrow(/"queues"/);
});
