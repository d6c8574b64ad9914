import shared from '../config/vitest.config.js';

// The name of these files keeps them out of `npm test`, which must not need g++.
export default {
  ...shared,
  test: { ...shared.test, include: ['tooling/oracle/test/*.oracle.js'] },
};
