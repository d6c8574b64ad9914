// Writes docs/performance.md and its plots from the results file.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { packageRoot, resultsFile } from './harness/paths.js';
import { disagreements, readResults } from './harness/results.js';
import { loadSuites } from './harness/suites.js';
import { PLOT_FOLDER, renderPage } from './report/page.js';

/** The order of the packages on the page; any others follow. */
const PACKAGES = ['tree', 'hash', 'heap', 'trie'];

function placeOf({ name }: { name: string }): number {
  const place = PACKAGES.indexOf(name.split('/')[0]);
  return place < 0 ? PACKAGES.length : place;
}

async function main(): Promise<string[]> {
  const { values } = parseArgs({
    options: { results: { type: 'string' }, out: { type: 'string' } },
  });
  const from = process.env.INIT_CWD ?? '';
  const file = resolve(from, values.results ?? resultsFile);
  const folder = resolve(from, values.out ?? join(packageRoot, '..', '..', 'docs'));

  const results = readResults(file);
  if (results.rows.length === 0) return [`${file} has no results; run the benchmark with --save`];
  const { benchmarks, problems } = await loadSuites();
  // Rows saved by different runs meet here for the first time.
  problems.push(...disagreements(results.rows).map((text) => `${text}; measure both again`));
  if (problems.length > 0) return problems;

  const ordered = [...benchmarks.keys()].sort((a, b) => placeOf(a) - placeOf(b));
  const { markdown, plots } = renderPage(ordered, results);
  const plotFolder = join(folder, PLOT_FOLDER);
  mkdirSync(plotFolder, { recursive: true });
  for (const old of readdirSync(plotFolder)) {
    if (old.endsWith('.svg')) rmSync(join(plotFolder, old));
  }
  for (const [name, svg] of plots) writeFileSync(join(plotFolder, name), svg);
  const page = join(folder, 'performance.md');
  const style = await resolveConfig(join(packageRoot, 'README.md'));
  writeFileSync(page, await format(markdown, { ...style, parser: 'markdown' }));
  console.log(`Wrote ${page} and ${plots.size} plots`);
  return [];
}

const errors = await main().catch((error: Error) => [error.message]);
for (const error of errors) console.error(`Error: ${error}`);
process.exitCode = errors.length > 0 ? 1 : 0;
