import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/**
 * Compiles each block as a module of its own in `folder`, against the built packages. They share
 * one compiler program, since loading the declarations costs far more than checking a block.
 *
 * @returns for each block, its type errors and a function that runs it
 */
export function compileBlocks(blocks, folder) {
  symlinkSync(
    join(import.meta.dirname, '../node_modules'),
    join(folder, 'node_modules'),
    'junction',
  );
  const files = blocks.map(({ code }, index) => {
    const file = join(folder, `block-${index}.mts`);
    writeFileSync(file, code);
    return file;
  });
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.esnext.d.ts'],
    types: ['node'],
    typeRoots: [join(folder, 'node_modules/@types')],
  });
  return new Map(
    blocks.map((block, index) => {
      const source = program.getSourceFile(files[index]);
      const errors = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map(({ start, messageText }) => {
        const line = source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line];
        return `${ts.flattenDiagnosticMessageText(messageText, '\n')} In: ${line.trim()}`;
      });
      program.emit(source);
      const url = pathToFileURL(files[index].replace(/\.mts$/, '.mjs')).href;
      return [block, { errors, run: () => import(url) }];
    }),
  );
}
