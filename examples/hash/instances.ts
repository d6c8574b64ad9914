// Class instances as keys: hashBy says which part of a key counts.
import assert from 'node:assert/strict';
import { hashBy, HashMap } from '@pbds/hash';

const byPage = hashBy((url: URL) => [url.host, url.pathname]);
const visits = new HashMap<URL, number>(null, byPage);

for (const link of ['https://example.org/a?from=mail', 'https://EXAMPLE.org/a#top']) {
  const url = new URL(link);
  visits.set(url, (visits.get(url) ?? 0) + 1);
}

assert.equal(visits.get(new URL('https://example.org/a')), 2);
// The map keeps the first of the equal keys.
assert.equal([...visits.keys()][0].search, '?from=mail');
