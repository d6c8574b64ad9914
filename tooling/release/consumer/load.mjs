// Loads the entry point named on the command line by an `import()` and a `require` that overlap.
// The checks copy this file and required.cjs into a project outside the checkout.
import assert from 'node:assert/strict';

const [imported, { default: required }] = await Promise.all([
  import(process.argv[2]),
  import('./required.cjs'),
]);

assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
for (const [name, value] of Object.entries(imported)) {
  // Read as a plain field, since a getter would be called in the hot loops of other packages.
  const field = Object.getOwnPropertyDescriptor(required, name);
  assert.equal(field.value, value, `${name} is a getter, or was loaded twice.`);
  if (typeof value === 'function' && /^[A-Z]/.test(name)) assert.equal(value.name, name);
}
