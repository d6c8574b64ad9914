// Compares the built packages with their API reports or, with --update, rewrites the reports.
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkReports, reportFolder, writeReports } from '../api-reports.js';
import { main, step } from '../shell.js';
import { readPackages } from '../workspace.js';

await main(async () => {
  const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
  mkdirSync(reportFolder, { recursive: true });
  for (const target of readPackages()) {
    if (update) await step(`Report on ${target.name}`, () => writeReports(target, reportFolder));
    else await step(`${target.name} matches its API report`, () => checkReports(target));
  }
});
