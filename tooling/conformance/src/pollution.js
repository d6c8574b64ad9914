/**
 * Runs `work` while `Object.prototype` has more fields, as after `Object.prototype.x = 1`. Assert on
 * its result afterwards, since the test framework may not bear them either.
 */
export function whilePolluted(fields, work) {
  Object.assign(Object.prototype, fields);
  try {
    return work();
  } finally {
    for (const name of Object.keys(fields)) delete Object.prototype[name];
  }
}
