// A multimap is a map of containers. Lists suit keys that have few values each.
import assert from 'node:assert/strict';
import { HashMap } from '@pbds/hash';
import { ListSet } from '@pbds/list-update';

const extensionsByType = new HashMap<string, ListSet<string>>();

function add(type: string, extension: string): void {
  extensionsByType.getOrInsertComputed(type, () => new ListSet()).add(extension);
}

function remove(type: string, extension: string): void {
  const extensions = extensionsByType.get(type);
  if (extensions?.delete(extension) && extensions.size === 0) extensionsByType.delete(type);
}

add('image/jpeg', 'jpg');
add('image/jpeg', 'jpeg');
add('image/jpeg', 'jpg');
add('text/html', 'htm');
remove('text/html', 'htm');

assert.deepEqual([...extensionsByType.keys()], ['image/jpeg']);
assert.deepEqual([...extensionsByType.get('image/jpeg')!].sort(), ['jpeg', 'jpg']);
