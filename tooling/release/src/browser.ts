import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join, posix } from 'node:path';
import { chromium } from 'playwright-core';
import { run, type Place } from './shell.js';
import { readPackages, root } from './workspace.js';

/** Keeps the browser from contacting anything but the page. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Shows that the policy is in force before the smoke test loads, and reports in the title. */
const PAGE_SCRIPT = `
  try {
    new Function('');
    document.title = 'eval is allowed';
  } catch {
    document.title = await import('./smoke.mjs').then(() => 'done', String);
  }`;

function findOnPath(): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);
}

/** The path of Chromium: `$CHROMIUM`, one on the `PATH`, or, for root, a newly installed one. */
export async function provideChromium(): Promise<string> {
  const present = process.env.CHROMIUM ?? findOnPath();
  if (present !== undefined) return present;
  if (process.getuid?.() !== 0) {
    throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its executable.');
  }
  const place = { cwd: root, env: { DEBIAN_FRONTEND: 'noninteractive' } };
  await run(place, 'apt-get', 'update');
  await run(place, 'apt-get', 'install', '-y', '--no-install-recommends', 'chromium');
  return '/usr/bin/chromium';
}

/** Lets the browser load the installed files as they are, with no bundler between. */
function importMap(): string {
  const entries = readPackages().flatMap(({ name, exports }) =>
    Object.entries(exports).flatMap(([subpath, target]) =>
      typeof target === 'string'
        ? []
        : [[posix.join(name, subpath), posix.join('/node_modules', name, target.import.default)]],
    ),
  );
  return JSON.stringify({ imports: Object.fromEntries(entries) });
}

/** Serves a project's scripts, and a page whose Content-Security-Policy forbids eval. */
function serve({ cwd }: Place): Server {
  const nonce = randomUUID();
  const page = `<!doctype html>
    <link rel="icon" href="data:,">
    <script type="importmap" nonce="${nonce}">${importMap()}</script>
    <script type="module" nonce="${nonce}">${PAGE_SCRIPT}</script>`;
  return createServer(({ url = '/' }, response) => {
    response.setHeader('Content-Security-Policy', `script-src 'self' 'nonce-${nonce}'`);
    if (url === '/') return void response.setHeader('Content-Type', 'text/html').end(page);
    readFile(join(cwd, posix.normalize(url))).then(
      (script) => response.setHeader('Content-Type', 'text/javascript').end(script),
      () => response.writeHead(404).end(),
    );
  }).listen(0, '127.0.0.1');
}

/** Runs a project's `smoke.mjs` in a headless browser, and returns what it logged. */
export async function runInBrowser(project: Place, executablePath: string): Promise<string> {
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const server = serve(project);
  try {
    await once(server, 'listening');
    const page = await browser.newPage();
    const lines: string[] = [];
    page.on('console', (message) => lines.push(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.locator('title').waitFor({ state: 'attached' });
    assert.equal(await page.title(), 'done');
    return lines.join('\n');
  } finally {
    await browser.close();
    server.close();
  }
}
