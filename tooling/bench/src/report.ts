// Writes the saved figures into docs/performance.md and the README.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { markdownTable } from 'markdown-table';
import { format, resolveConfig } from 'prettier';
import { repositoryRoot as root, resultsFile } from './harness/paths.js';
import { readResults } from './harness/results.js';
import { summaryTables } from './harness/tables.js';
import { fillSections, MAIN_RUNTIME, outcomesOf, sectionsOf } from './report/sections.js';
import { loadBenchmarks } from './suites/index.js';

const { values } = parseArgs({ options: { results: { type: 'string' }, out: { type: 'string' } } });
const from = process.env.INIT_CWD ?? '';
const docs = resolve(from, values.out ?? join(root, 'docs'));

try {
  const results = readResults(resolve(from, values.results ?? resultsFile));
  const programs = await loadBenchmarks(['programs']);
  const outcomes = outcomesOf(programs, results.rows);
  const sections = sectionsOf(outcomes, results.environments);
  const style = { ...(await resolveConfig(join(root, 'README.md'))), parser: 'markdown' };
  const update = async (source: string, target = source): Promise<void> =>
    writeFileSync(
      target,
      await format(fillSections(readFileSync(source, 'utf8'), sections), style),
    );

  mkdirSync(docs, { recursive: true });
  await update(join(root, 'docs', 'performance.md'), join(docs, 'performance.md'));
  if (values.out === undefined) await update(join(root, 'README.md'));
  const rows = results.rows.filter(({ runtime }) => runtime === MAIN_RUNTIME);
  for (const table of summaryTables(programs, rows)) console.log(markdownTable(table));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
