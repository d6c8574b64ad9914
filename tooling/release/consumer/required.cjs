// A CommonJS dependency of load.mjs that needs the same entry point.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = require(process.argv[2]);
