/** The types that typescript-eslint's parser has for a file. */
import type { Rule, SourceCode } from 'eslint';
import type ts from 'typescript';
import { type Checker, isChecked, kindsOfType, type TypeOf } from '../../../rewrite/plain/kinds.ts';
import { nodeAt } from '../analysis/nodes.ts';

interface TypeServices {
  program?: ts.Program | null;
  getTypeAtLocation(node: Rule.Node): ts.Type;
}

export function typesIn(sourceCode: SourceCode, filename: string): TypeOf | undefined {
  const services = sourceCode.parserServices as TypeServices | undefined;
  if (!services?.program || !isChecked(filename, services.program.getCompilerOptions())) return undefined;
  const checker = services.program.getTypeChecker() as unknown as Checker;
  return (range) => kindsOfType(checker, services.getTypeAtLocation(nodeAt(sourceCode, range)));
}
