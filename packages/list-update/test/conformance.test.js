import { describeConformance } from '@pbds/conformance/associative';
import { anything, arrays, caselessStrings, objects } from '@pbds/conformance/keys';
import { counter, ListMap, ListSet, transpose } from '@pbds/list-update';
import { checkList } from './invariants.js';

const tiesIn = (domain) => (a, b) => domain.compare(a, b) === 0;

const configurations = {
  'with the defaults': { keys: anything },
  'with transpose': { keys: objects, keyCount: 100, options: () => ({ update: transpose }) },
  'with a counter, ignoring case': {
    keys: caselessStrings,
    keyCount: 60,
    options: (guard) => ({ update: counter(2), equals: guard(tiesIn(caselessStrings)) }),
  },
  "with a user's policy": {
    keys: arrays,
    keyCount: 60,
    options: (guard) => ({
      equals: guard(tiesIn(arrays)),
      update: {
        create: guard(() => ({ hits: 0 })),
        onHit: guard((state, index) => index >> (state.hits++ % 3)),
      },
    }),
  },
};

for (const Class of [ListMap, ListSet]) {
  for (const [name, configuration] of Object.entries(configurations)) {
    describeConformance(`${Class.name} ${name}`, { Class, check: checkList, ...configuration });
  }
}
