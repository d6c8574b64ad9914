// What bundlers make of the installed packages.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformFileAsync } from '@babel/core';
import { build, type Plugin } from 'esbuild';
import { run, type Place } from './shell.js';
import { readPackages } from './workspace.js';

const preset = createRequire(import.meta.url).resolve('@react-native/babel-preset');

/** Metro passes every file through this preset, those of dependencies too. */
const metroBabel: Plugin = {
  name: 'metro-babel',
  setup: ({ onLoad }) =>
    onLoad({ filter: /node_modules/ }, async ({ path }) => {
      const options = { enableBabelRuntime: false, disableImportExportTransform: true };
      const result = await transformFileAsync(path, {
        babelrc: false,
        configFile: false,
        sourceType: 'unambiguous',
        presets: [[preset, options]],
      });
      return { contents: result!.code! };
    }),
};

/** Bundles a program from the files that Metro picks, as its Babel preset writes them, and runs it. */
export async function runThroughMetroPreset(project: Place, program: string): Promise<string> {
  const outfile = `metro-${program}`;
  await build({
    absWorkingDir: project.cwd,
    entryPoints: [program],
    outfile,
    bundle: true,
    format: 'iife',
    platform: 'neutral',
    conditions: ['react-native'],
    // Metro drops no unused module, so every file has to compile.
    ignoreAnnotations: true,
    plugins: [metroBabel],
    logLevel: 'silent',
  });
  return run(project, process.execPath, outfile);
}

/** The minified bundle of one export. */
export async function bundleOf({ cwd }: Place, name: string, from: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir: cwd },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Throws if the bundle of one container class holds another. Each declares its `traits`. */
export async function checkTreeShaking(project: Place): Promise<void> {
  const require = createRequire(join(project.cwd, 'package.json'));
  const containers = readPackages().flatMap(({ name: from }) =>
    Object.entries<object>(require(from))
      .filter(([, value]) => typeof value === 'function' && Object.hasOwn(value, 'traits'))
      .map(([name]) => ({ name, from })),
  );
  assert.notEqual(containers.length, 0);
  for (const { name, from } of containers) {
    const kept = (await bundleOf(project, name, from)).match(/\bstatic traits=/g) ?? [];
    assert.equal(kept.length, 1, `The bundle of ${name} holds ${kept.length} container classes.`);
  }
}
