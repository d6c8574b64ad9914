/* What the recipes claim, where running a block does not show it. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Window } from 'happy-dom';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { compileBlocks } from './blocks.js';
import { findBlocks, readPages } from './pages.js';

const blocks = findBlocks(readPages().find(({ path }) => path === join('docs', 'recipes.md')));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Runs the recipe that imports a library, after an optional edit, and gives its exports. */
function runRecipe(library, edit = (code) => code) {
  const folder = mkdtempSync(join(tmpdir(), 'pbds-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const block = { code: edit(blocks.find(({ code }) => code.includes(`from '${library}'`)).code) };
  return compileBlocks([block], folder).get(block).run();
}

const withoutClone = (code) => code.replace('.clone()', '');

/** Renders the hook in Strict Mode, adds points twice, and gives the text on the page. */
async function renderScores({ useScores }) {
  const window = new Window();
  vi.stubGlobal('window', window);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  function Scores() {
    const { scores, addPoints } = useScores();
    return createElement('button', { onClick: () => addPoints('ada', 3) }, JSON.stringify(scores));
  }
  const page = window.document.createElement('div');
  await act(() => createRoot(page).render(createElement(StrictMode, null, createElement(Scores))));
  await act(() => page.firstChild.click());
  await act(() => page.firstChild.click());
  return page.textContent;
}

test('React renders each change once', async () => {
  expect(await renderScores(await runRecipe('react'))).toBe('[["ada",6]]');
});

test('React misses a change that is made without a clone', async () => {
  expect(await renderScores(await runRecipe('react', withoutClone))).toBe('[]');
});

test('Redux Toolkit warns only if the path is not exempt', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  await runRecipe('@reduxjs/toolkit');
  expect(error).not.toHaveBeenCalled();
  await runRecipe('@reduxjs/toolkit', (code) => code.replace("['byName']", '[]'));
  expect(error.mock.calls[0][0]).toContain('non-serializable');
});
