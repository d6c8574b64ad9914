import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { temporaryFolder } from './shell.js';

/** What a publish needs: nothing, a one-time password, or a token got by trusted publishing. */
export type Demand = 'nothing' | 'password' | 'trust';

export const ONE_TIME_PASSWORD = '246810';
const ID_TOKEN = 'id-token';
const EXCHANGED_TOKEN = 'exchanged-token';

/** A registry on this machine's loopback address. */
export interface LocalRegistry {
  readonly url: string;
  /** The environment that points npm at it, in place of the user's settings and credentials. */
  readonly env: Readonly<Record<string, string>>;
  /** Where a workflow gets its OIDC token. */
  readonly idTokenUrl: string;
  demand: Demand;
  stop(): void;
}

/** Answers the requests for npm's ways of logging in, which verdaccio lacks. Ignores all others. */
function guard(demand: Demand, request: IncomingMessage, response: ServerResponse): void {
  const { method, url = '', headers } = request;
  const answer = (status: number, body: object, more = {}): void => {
    response.writeHead(status, { 'Content-Type': 'application/json', ...more });
    response.end(JSON.stringify(body));
  };
  const bears = (token: string): boolean => headers.authorization === `Bearer ${token}`;

  if (url.startsWith('/-/id-token')) answer(200, { value: ID_TOKEN });
  else if (url.startsWith('/-/npm/v1/oidc/token/exchange/') && bears(ID_TOKEN)) {
    answer(200, { token: EXCHANGED_TOKEN });
  } else if (method !== 'PUT') return;
  else if (demand === 'trust' && !bears(EXCHANGED_TOKEN)) answer(403, { error: 'Not trusted.' });
  else if (demand === 'password' && headers['npm-otp'] !== ONE_TIME_PASSWORD) {
    answer(401, {}, { 'WWW-Authenticate': 'OTP' });
  }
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
  const verdaccio: Server = await runServer(config);
  const server = createServer((request, response) => {
    guard(registry.demand, request, response);
    if (!response.headersSent) verdaccio.emit('request', request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `http:${address}`;
  const userConfig = join(folder, 'npmrc');
  // npm will not publish without a token, though this registry asks for none.
  writeFileSync(userConfig, `${address}:_authToken=none\naudit=false\nupdate-notifier=false\n`);
  const registry: LocalRegistry = {
    url,
    idTokenUrl: `${url}-/id-token`,
    demand: 'nothing',
    env: {
      npm_config_registry: url,
      npm_config_userconfig: userConfig,
      npm_config_cache: join(folder, 'cache'),
    },
    stop: () => server.close().closeAllConnections(),
  };
  return registry;
}
