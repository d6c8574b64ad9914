// A block shows what `console.log` prints in a comment: on the same line, or on the lines directly
// below the statement or its loop. A remark may follow a same-line output after a comma or a colon.
import assert from 'node:assert/strict';
import { format } from 'node:util';
import ts from 'typescript';
import { vi } from 'vitest';

/** How a comment starts when it shows a value, not a remark. */
const VALUE =
  /^(=>|→|[[{ ]*['"]|[[{] |\[[-\d\]]|\w+\(\d+\) |(-?\d+(\.\d+)?n?|true|false|null|undefined|NaN)($|[,:]))/;

/** Node wraps long output as it likes, so white space is not compared. */
const squeezed = (text) => text.replace(/\s+/g, '');

const prints = (node) =>
  (ts.isCallExpression(node) && node.expression.getText() === 'console.log') ||
  ts.forEachChild(node, prints) === true;

/** The outputs that a block shows, in order. Throws at one that could not be compared. */
function findOutputs(code) {
  const source = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  const outputs = [];
  const visit = (node) => {
    ts.forEachChild(node, visit);
    if (!ts.isStatement(node) || ts.isBlock(node)) return;
    // A loop without braces ends where its body does, and has no comment of its own.
    if (node.parent.end === node.end && !ts.isSourceFile(node.parent)) return;
    const [, beside, below] = /^(?: *\/\/ *(.*))?((?:\n *\/\/.*)*)/.exec(code.slice(node.end));
    if (!prints(node)) {
      assert(!VALUE.test(beside ?? ''), `Nothing prints "${beside}". Use console.log or assert.`);
    } else if (beside) outputs.push({ text: beside, mayRemark: true });
    else if (below) outputs.push({ text: below.replace(/\n *\/\/ ?/g, '\n').trim() });
  };
  visit(source);
  return outputs;
}

/** Runs a block, and throws unless it prints just what its comments show. */
export async function checkOutputs(code, run) {
  const outputs = findOutputs(code);
  const printed = [];
  const log = vi.spyOn(console, 'log').mockImplementation((...args) => {
    printed.push(format(...args));
  });
  try {
    await run();
  } finally {
    log.mockRestore();
  }

  for (const { text, mayRemark } of outputs) {
    assert(printed.length > 0, `The block shows "${text}", but prints nothing there.`);
    let actual = printed.shift();
    // A loop prints one output in several calls.
    while (printed.length > 0 && squeezed(text).startsWith(squeezed(actual + printed[0]))) {
      actual += `\n${printed.shift()}`;
    }
    const cuts = mayRemark ? Array.from(text.matchAll(/[,:] /g), ({ index }) => index) : [];
    assert(
      [text.length, ...cuts].some((cut) => squeezed(text.slice(0, cut)) === squeezed(actual)),
      `The block shows "${text}", but prints "${actual}".`,
    );
  }
  assert(printed.length === 0, `The block prints "${printed[0]}", but does not show it.`);
}
