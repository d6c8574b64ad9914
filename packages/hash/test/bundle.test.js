import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The names of the source files that have code in a bundle of these exports. */
async function modulesBehind(...names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './index.ts'`, resolveDir: path('../src') },
    alias: {
      '@pbds/core-policies/authoring': path('../../core-policies/src/authoring.ts'),
      '@pbds/core-policies': path('../../core-policies/src/index.ts'),
    },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file.replace(/.*src\/(policies\/|authoring\/)?|\.ts$/g, ''));
}

const optional = {
  byMask: 'by-mask',
  byModulo: 'by-modulo',
  collisionTrigger: 'collision-trigger',
  exponentialSizes: 'exponential-sizes',
  hashBy: 'hash-by',
  hashCombine: 'hash-helpers',
  primeSizes: 'prime-sizes',
  quadraticProbe: 'quadratic-probe',
  structural: 'structural',
};
const tables = {
  HashMap: 'chained/engine',
  ProbingHashMap: 'probing/engine',
  Int32HashMap: 'int32/engine',
};
const watched = [...Object.values(optional), ...Object.values(tables), 'set-algebra'];

it.each(Object.entries(tables))(
  '%s brings its own table and no optional policy',
  async (name, table) => {
    const modules = await modulesBehind(name);
    expect(modules.filter((module) => watched.includes(module))).toEqual([table]);
  },
);

it.each(Object.entries(optional))('%s is there once it is imported', async (name, module) => {
  expect(await modulesBehind('HashMap', name)).toContain(module);
});
