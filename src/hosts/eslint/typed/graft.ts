/** Gives the syntax tree of a file as written the types of its lowered text. */
import type ts from 'typescript';
import type { Segment } from '../../../emit/text/output.ts';
import { canGuard, guardChecker } from './checker.ts';
import { childrenByNode, findCounterparts } from './counterparts.ts';
import {
  loadToolchain,
  type Node,
  type ParseResult,
  type ParserOptions,
  unknownToolchain,
} from './toolchain.ts';

export function graftTypes(
  source: string,
  parserOptions: ParserOptions,
  lowered: ParseResult,
  segments: readonly Segment[],
): ParseResult {
  const { parser, typescript } = loadToolchain();
  const program = lowered.services.program as ts.Program;
  const { fileName, languageVersion } = sourceFileOf(lowered);
  const file = typescript.createSourceFile(fileName, source, languageVersion, true);
  const standIns = new Map<ts.Node, ts.Node>();
  const own = program.getTypeChecker();
  if (!canGuard(own) || !Object.hasOwn(program, 'getCompilerOptions')) throw unknownToolchain(typescript);
  const checker = guardChecker(own, file, standIns);

  // The parser converts the file that the program hands it, and builds its services on that program's checker.
  const facade: ts.Program = { ...program, getTypeChecker: () => checker, getSourceFile: () => file };
  const written = parser.parseForESLint(source, { ...untyped(parserOptions), programs: [facade] });
  facade.getSourceFile = (name) => program.getSourceFile(name);

  const tree = childrenByNode(written);
  const pairs = findCounterparts(tree, childrenByNode(lowered), segments);
  const toTypeScript = written.services.esTreeNodeToTSNodeMap;
  const originals = new Map<Node | undefined, Node>();
  for (const node of tree.keys()) {
    const counterpart = pairs.get(node);
    const typed = counterpart && lowered.services.esTreeNodeToTSNodeMap.get(counterpart);
    if (typed) {
      toTypeScript.set(node, typed);
      originals.set(counterpart, node);
      // A rule may build its fix from this text, which must hold no generated code.
      const text = source.slice(...node.range);
      if (node.type !== 'Program' && text !== sourceFileOf(lowered).text.slice(...counterpart.range)) {
        typed.getText = () => text;
      }
    } else if (node.type === 'BinaryExpression' && node.operator === 'in') {
      // `item in list ?? []` parses as `(item in list) ?? []`, but the `??` really applies to `list`. So the `in`
      // expression gets the type of the list.
      standIns.set(toTypeScript.get(node) as ts.Node, toTypeScript.get(node.right as Node) as ts.Node);
    }
  }

  const fromWritten = written.services.tsNodeToESTreeNodeMap;
  const fromLowered = lowered.services.tsNodeToESTreeNodeMap;
  /** A generated node stands for the nearest written one around it. */
  const nearest = (typed: ts.Node | undefined): Node =>
    typed ? (originals.get(fromLowered.get(typed)) ?? nearest(typed.parent)) : written.ast;
  const originalOf = (typed: ts.Node): Node | undefined =>
    fromLowered.has(typed) ? nearest(typed) : fromWritten.get(typed);
  written.services.tsNodeToESTreeNodeMap = { get: originalOf, has: (typed) => !!originalOf(typed) };
  return written;
}

export const sourceFileOf = ({ ast, services }: ParseResult): ts.SourceFile =>
  services.esTreeNodeToTSNodeMap.get(ast) as ts.SourceFile;

/**
 * Turns type information off. The options are unset rather than `false`: with `false`, a one-off ESLint run would count
 * this parse as a second pass over the file, and stop using its program.
 */
export const untyped = (options: ParserOptions): ParserOptions => ({
  ...options,
  project: undefined,
  projectService: undefined,
  programs: undefined,
});
