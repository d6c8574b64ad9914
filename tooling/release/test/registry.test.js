import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { publishedVersions, requireRegistry } from '../src/registry.js';

/** Stands for two registries, and answers every request with `status`. */
const server = createServer((_request, response) => {
  requests++;
  response.writeHead(status, { 'Content-Type': 'application/json' }).end('{}');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const expected = `http://127.0.0.1:${server.address().port}/expected/`;
const other = `http://127.0.0.1:${server.address().port}/other/`;

const heap = { name: '@pbds/heap' };
let cwd, requests, status;

/** A project in which npm's registry is `registry`. */
function project(registry, npmrc = '') {
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, '.npmrc'), `update-notifier=false\ncache=${cwd}/cache\n${npmrc}`);
  return { cwd, env: { npm_config_registry: registry } };
}

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'pbds-'));
  requests = 0;
  status = 404;
});
afterEach(() => rmSync(cwd, { recursive: true }));
afterAll(() => server.close());

describe('requireRegistry', () => {
  test('accepts the expected registry, with or without its last slash, and sends nothing', async () => {
    await requireRegistry(expected.slice(0, -1), project(expected), [heap]);
    expect(requests).toBe(0);
  });

  test('refuses another default registry', async () => {
    await expect(requireRegistry(expected, project(other), [heap])).rejects.toThrow(
      `npm's "registry" is ${other}`,
    );
  });

  test('refuses another registry for the scope', async () => {
    const place = project(expected, `@pbds:registry=${other}`);
    await expect(requireRegistry(expected, place, [heap])).rejects.toThrow(
      `npm's "@pbds:registry" is ${other}`,
    );
  });

  test.each(['registry', '@pbds:registry'])('refuses another publishConfig.%s', async (key) => {
    const packages = [{ ...heap, publishConfig: { [key]: other } }];
    await expect(requireRegistry(expected, project(expected), packages)).rejects.toThrow(
      `"publishConfig.${key}" of @pbds/heap is ${other}`,
    );
  });
});

describe('publishedVersions', () => {
  test('finds none of a package that the registry does not know', async () => {
    expect(await publishedVersions(project(expected), heap)).toEqual([]);
  });

  test('does not take a refusal for an absence', async () => {
    status = 403;
    await expect(publishedVersions(project(expected), heap)).rejects.toThrow('E403');
  });
});
