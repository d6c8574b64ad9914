// Keeps static blocks out of the build, since React Native's Metro refuses them.
//
// With `useDefineForClassFields` off, esbuild writes `static name = value` as
// `static { this.name = value; }`. Its own way to avoid the block moves the assignment behind the
// class, where it is a side effect that keeps an unused class in a bundle. So this restores the field.
import { parseAst } from 'rollup/parseAst';

/** Every static block at or below a node of a syntax tree, in the order of the text. */
function staticBlocks(node) {
  if (node === null || typeof node !== 'object') return [];
  return node.type === 'StaticBlock' ? [node] : Object.values(node).flatMap(staticBlocks);
}

/** The text of the field that a block assigns, or `undefined` if the block does anything else. */
function asField({ start, body }, code) {
  const { operator, left } = (body.length === 1 && body[0].expression) || {};
  if (operator !== '=' || left.object?.type !== 'ThisExpression') return undefined;
  const comments = code.slice(code.indexOf('{', start) + 1, body[0].start).trimStart();
  const key = code.slice(left.property.start, left.property.end);
  const name = left.computed ? `[${key}]` : key;
  return `${comments.replaceAll('\n  ', '\n')}static ${name}${code.slice(left.end, body[0].end)}`;
}

/** A plugin for tsup. */
export const staticFields = {
  name: 'static-fields',
  renderChunk(code) {
    // From the last block to the first, so that the positions of the others stay right.
    for (const block of staticBlocks(parseAst(code)).reverse()) {
      const field = asField(block, code);
      if (field) code = code.slice(0, block.start) + field + code.slice(block.end);
    }
    return { code };
  },
};
