import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** For each export, a string in its code that no minifier changes. */
const tables = {
  HashMap: '"chained-hash"',
  ProbingHashMap: '"probing-hash"',
  Int32HashMap: '"int32-hash"',
};
const optional = {
  byMask: 'byMask needs sizes',
  byModulo: '"byModulo"',
  collisionTrigger: '"The load"',
  exponentialSizes: 'The start of exponentialSizes',
  hashBy: 'The selector of hashBy',
  hashCombine: '"hashCombine"',
  primeSizes: 'The start of primeSizes',
  quadraticProbe: '"quadraticProbe"',
  structural: 'A structural key',
  HashSet: 'Expected a set-like',
};

/** Those of the exports above whose code is in a bundle of `names`. */
async function bundledWith(...names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './index.ts'`, resolveDir: path('../src') },
    alias: {
      '@pbds/core-policies/authoring': path('../../core-policies/src/authoring.ts'),
      '@pbds/core-policies': path('../../core-policies/src/index.ts'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const markers = { ...tables, ...optional };
  return Object.keys(markers).filter((name) => outputFiles[0].text.includes(markers[name]));
}

it.each(Object.keys(tables))('%s brings no other table and no optional policy', async (name) => {
  expect(await bundledWith(name)).toEqual([name]);
});

it.each(Object.keys(optional))('%s is there once it is imported', async (name) => {
  expect(await bundledWith('HashMap', name)).toContain(name);
});
