// Builds the JavaScript of the package in the current folder by its own configuration. The
// declarations, which take most of a build's time, are left out.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const configFile = resolve('tsup.config.js');
const { build } = createRequire(configFile)('tsup');
const { default: builds } = await import(pathToFileURL(configFile).href);
for (const options of builds) if (!options.dts) await build({ ...options, config: false });
