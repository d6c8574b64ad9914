// A router: the longest matching prefix handles a path, and all matching prefixes add middleware.
import assert from 'node:assert/strict';
import { TrieMap } from '@pbds/trie';

const handlers = new TrieMap(
  Object.entries({ '/': 'site', '/api/': 'api', '/api/users/': 'users' }),
);
const middleware = new TrieMap(Object.entries({ '/': 'log', '/api/': 'authenticate' }));

function route(path: string): string[] {
  // The closing slash keeps /api/ from matching /apiary.
  const key = `${path}/`;
  const steps = [...middleware.prefixesOf(key), handlers.longestPrefixOf(key)!];
  return steps.map((step) => step.value);
}

assert.deepEqual(route('/api/users/7'), ['log', 'authenticate', 'users']);
assert.deepEqual(route('/api'), ['log', 'authenticate', 'api']);
assert.deepEqual(route('/apiary'), ['log', 'site']);

handlers.deleteRange({ prefix: '/api/' });
assert.equal(route('/api/users/7').at(-1), 'site');
