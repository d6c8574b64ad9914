// A summary of your own, in which order matters: the lowest balance that a run of payments reaches.
import assert from 'node:assert/strict';
import { BTreeMap, type Summary } from '@pbds/tree';

const balance: Summary<string, number, { total: number; lowest: number }> = {
  identity: { total: 0, lowest: Infinity },
  of: (amount) => ({ total: amount, lowest: amount }),
  combine: (left, right) => ({
    total: left.total + right.total,
    lowest: Math.min(left.lowest, left.total + right.lowest),
  }),
};

const payments = new BTreeMap(Object.entries({ '03-01': 900, '03-10': -700, '03-25': 500 }), {
  summary: balance,
});
assert.deepEqual(payments.summarize(), { total: 700, lowest: 200 });

// A payment entered late: on which day is the account first overdrawn?
payments.set('03-05', -300);
assert.equal(payments.seek(({ lowest }) => lowest < 0)?.key, '03-10');
