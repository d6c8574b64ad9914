// Checks that the published types declare every member that a container has at run time, if only
// as private. The compiler can then warn when a subclass's field would overwrite one.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { main } from '../shell.js';
import { readPackages } from '../workspace.js';

type Instance = Record<string, (...args: unknown[]) => unknown>;
type ContainerClass = new () => Instance;

/** Between them, these get past the argument checks of most methods. */
const ARGUMENTS = [[], [1, 2, 3], ['a', 1], [() => false]];

function isContainerClass(value: unknown): value is ContainerClass {
  return typeof value === 'function' && Symbol.iterator in (value.prototype ?? {});
}

function namesAlongChain(object: object): string[] {
  if (object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...namesAlongChain(Object.getPrototypeOf(object))];
}

function isPublic({ valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0;
}

/** The members of an instance once it has been used, since a method may add a field. */
function presentMembers(Class: ContainerClass, declared: ts.Symbol[]): Set<string> {
  const instance = new Class();
  for (const { name } of declared.filter(isPublic)) {
    for (const args of ARGUMENTS) {
      try {
        instance[name](...args);
      } catch {
        // It is no method, or these arguments do not suit it.
      }
    }
  }
  return new Set(namesAlongChain(instance).filter((name) => name !== 'constructor'));
}

/** The declared instance members of each class that a declaration file exports. */
function declaredMembers(program: ts.Program, file: string): Map<string, ts.Symbol[]> {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return new Map(
    checker.getExportsOfModule(module).map((symbol) => {
      const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
      return [symbol.name, signature?.getReturnType().getProperties() ?? []];
    }),
  );
}

await main(async () => {
  const entries = readPackages().map(({ folder }) => join(folder, 'dist/index'));
  const program = ts.createProgram(
    entries.map((entry) => `${entry}.d.cts`),
    { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] },
  );
  const faults: string[] = [];
  let count = 0;
  for (const entry of entries) {
    const declared = declaredMembers(program, `${entry}.d.cts`);
    for (const [name, value] of Object.entries(createRequire(import.meta.url)(`${entry}.cjs`))) {
      if (!isContainerClass(value)) continue;
      count++;
      const members = declared.get(name) ?? [];
      const hidden = presentMembers(value, members);
      for (const member of members) hidden.delete(member.name);
      if (hidden.size > 0) faults.push(`${name} does not declare ${[...hidden].join(', ')}.`);
    }
  }
  assert.ok(count > 0, 'No container class was found.');
  assert.ok(faults.length === 0, faults.join('\n'));
  console.log(`✓ The types declare every member of ${count} container classes`);
});
