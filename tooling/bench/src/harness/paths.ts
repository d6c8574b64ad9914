import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
const cacheFolder = join('node_modules', '.cache');
const cacheAt = here.lastIndexOf(cacheFolder);

/** The folder of this package, whether this module runs from its source or from the cache. */
export const packageRoot = cacheAt < 0 ? join(here, '..', '..') : here.slice(0, cacheAt);
export const repositoryRoot = join(packageRoot, '..', '..');
export const cacheRoot = join(packageRoot, cacheFolder);
export const resultsFile = join(packageRoot, 'results.jsonl');
