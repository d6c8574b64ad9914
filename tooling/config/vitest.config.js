import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../..', import.meta.url));

export default defineConfig({
  root,
  resolve: {
    // Tests run on the source, so that they need no build and show in coverage.
    alias: [
      {
        find: '@pbds/core-policies/authoring',
        replacement: `${root}packages/core-policies/src/authoring.ts`,
      },
      {
        find: /^@pbds\/(core-policies|hash|heap|list-update|traits|tree|trie)$/,
        replacement: `${root}packages/$1/src/index.ts`,
      },
    ],
  },
  test: {
    include: ['{packages/*,tooling/*,examples}/test/**/*.test.js'],
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    coverage: { include: ['packages/*/src/**'], reporter: [['text', { skipFull: true }]] },
  },
});
