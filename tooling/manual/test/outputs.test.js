import { expect, test } from 'vitest';
import { checkOutputs } from './outputs.js';

const check = (code) => checkOutputs(code, () => new Function('console', code)(console));

test.each([
  'console.log(100); // 100',
  "console.log(['a', 1]); // [ 'a', 1 ], with a remark",
  'console.log(new Map([[1, 2]]));\n// Map(1) {\n//   1 => 2\n// }',
  'for (const n of [1, 2]) console.log(n);\n// 1\n// 2\n\nconsole.log(3); // 3',
  'for (const n of [1, 2]) {\n  console.log(n);\n}\n// 1\n// 2',
  'try {\n  throw 1;\n} catch (error) {\n  console.log(error); // 1\n}',
  'Math.abs(1); // 10.0.0.0/8 is a remark',
])('accepts %j', check);

test.each([
  ['console.log(101); // 100', 'shows "100", but prints "101"'],
  ['console.log(10); // 100', 'but prints "10"'],
  ['console.log(2); // 2 cheaper levels', 'but prints "2"'],
  ['for (const n of [1, 2]) console.log(n);\n// 1\n// 3', 'but prints "1"'],
  ['if (false) console.log(1); // 1', 'prints nothing there'],
  ['console.log(1);', 'does not show it'],
  ['Array.of(1); // [1]', 'Nothing prints'],
  ['Math.abs(1); // 100', 'Nothing prints "100"'],
])('refuses %j', (code, message) => expect(check(code)).rejects.toThrow(message));
