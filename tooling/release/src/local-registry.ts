import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { temporaryFolder } from './shell.js';

/** A registry on this machine's loopback address. */
export interface LocalRegistry {
  readonly url: string;
  /** The environment that points npm at it, in place of the user's settings and credentials. */
  readonly env: Readonly<Record<string, string>>;
  stop(): void;
}

/** Starts an empty verdaccio. It has no uplinks, so it passes no request on. */
export async function startLocalRegistry(): Promise<LocalRegistry> {
  const folder = temporaryFolder();
  const config = join(folder, 'verdaccio.yaml');
  // JSON is YAML.
  writeFileSync(
    config,
    JSON.stringify({
      storage: join(folder, 'storage'),
      uplinks: {},
      packages: { '@pbds/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    }),
  );
  const server: Server = await runServer(config);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `http:${address}`;
  const userConfig = join(folder, 'npmrc');
  // npm will not publish without a token, though this registry asks for none.
  writeFileSync(userConfig, `${address}:_authToken=none\naudit=false\nupdate-notifier=false\n`);
  return {
    url,
    env: {
      npm_config_registry: url,
      npm_config_userconfig: userConfig,
      npm_config_cache: join(folder, 'cache'),
    },
    stop: () => server.close().closeAllConnections(),
  };
}
