// Packs every package into tarballs/, from where npm can install them.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { main } from '../shell.js';
import { pack } from '../tarballs.js';
import { readPackages, root } from '../workspace.js';

await main(async () => {
  const destination = join(root, 'tarballs');
  mkdirSync(destination, { recursive: true });
  for (const target of readPackages()) console.log(await pack(target, destination));
});
