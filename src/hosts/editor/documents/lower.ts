/** Lowers a file for an editor: as for a build, but with a place for all that the user wrote. */
import type * as t from '@babel/types';
import {
  type Compilation,
  compile,
  type Header,
  type ResolvedOptions,
  type Twin,
} from '../../../compiler/index.ts';
import type { Output, Segment } from '../../../emit/text/output.ts';
import { toGenerated } from '../../../emit/text/positions.ts';
import { Printer } from '../../../emit/text/printer.ts';
import { forEachChild } from '../../../syntax/ast.ts';
import { endOf, type Span, spanOf, startOf } from '../../../syntax/ranges.ts';

/** Ends every generated name. It is long, so that none is ever suggested as the right spelling of another. */
export const GENERATED = '__jsxDirectivesGenerated';

export interface LoweredDocument {
  code: string;
  segments: Segment[];
  /** Further places of `code` that spell a part of the source. */
  echoes: Segment[];
  /** The part of `code` that repeats the tags which were compiled away. */
  stubs: Span;
  compilation: Compilation;
  program: t.Program;
  /** In the order of the text. */
  elements: t.JSXElement[];
  /** The properties that are written as `{ a }`. */
  shorthands: t.ObjectProperty[];
}

export function lower(
  text: string,
  { program }: t.File,
  fileName: string,
  options: ResolvedOptions,
): LoweredDocument {
  const compilation = compile(program, options, fileName, { nameSuffix: GENERATED, isForTypes: true });
  // With the imports just as written, TypeScript's edits to them fit the source.
  const edits = compilation.edits.filter(({ path }) => path.node.type !== 'ImportDeclaration');
  const printer = new Printer(text, { ...compilation, edits });
  printer.splice(0, text.length);
  const { output } = printer;
  const end = { start: text.length, end: text.length };
  output.write(footerOf(compilation.header, program), end);

  const stubsStart = output.code.length;
  const elements: t.JSXElement[] = [];
  const shorthands: t.ObjectProperty[] = [];
  const copies = output.segments.filter(({ isCopy }) => isCopy);
  const visit = (node: t.Node): void => {
    if (node.type === 'ObjectProperty' && node.shorthand) shorthands.push(node);
    if (node.type === 'JSXElement') elements.push(node);
    if (node.type === 'JSXElement' && toGenerated(copies, spanOf(node.openingElement.name)).length === 0) {
      writeStub(output, node, end);
    }
    forEachChild(node, visit);
  };
  visit(program);

  const { code, segments } = output;
  const echoes = [...output.echoes, ...echoesOf(compilation.twins, [...copies, ...output.echoes])];
  const stubs = { start: stubsStart, end: code.length };
  return { code, segments, echoes, stubs, compilation, program, elements, shorthands };
}

/**
 * Declares the helpers at the end of the file instead of importing them. If they were imports, TypeScript would put the
 * user's auto-imports into those generated lines.
 */
function footerOf({ imports, preamble }: Header, { body }: t.Program): string {
  const declarations = imports.map(
    ({ source, imported, local }) =>
      `declare const ${local}: typeof import(${JSON.stringify(source)}).${imported};`,
  );
  // A build adds imports, which make the file a module. Here it gets none, so a script needs an `export {}`.
  const isScript = !body.some(({ type }) => /^(Import|Export)/.test(type));
  const marker = isScript && imports.length > 0 ? ['export {};'] : [];
  return ['', ...marker, ...declarations, ...preamble, ''].join('\n');
}

/**
 * Writes the tags of an element that was compiled away, such as `<If>`, without values or children. That is enough for
 * hover and rename to work on it, and for its import to count as used.
 */
function writeStub(output: Output, { openingElement, closingElement }: t.JSXElement, origin: Span): void {
  output.write(';', origin);
  let position = startOf(openingElement);
  for (const attribute of openingElement.attributes) {
    output.copy(position, attribute.type === 'JSXAttribute' ? endOf(attribute.name) : startOf(attribute));
    output.write(' ', origin);
    position = endOf(attribute);
  }
  output.copy(position, endOf(openingElement));
  if (closingElement) output.copy(startOf(closingElement), endOf(closingElement));
}

function echoesOf(twins: Twin[], copies: Segment[]): Segment[] {
  return twins.flatMap(({ dropped, kept }) =>
    copies.flatMap(({ sourceStart, sourceEnd, generatedStart }) => {
      const start = Math.max(sourceStart, startOf(kept));
      const length = Math.min(sourceEnd, endOf(kept)) - start;
      if (length <= 0) return [];
      const from = startOf(dropped) + start - startOf(kept);
      const to = generatedStart + start - sourceStart;
      return {
        sourceStart: from,
        sourceEnd: from + length,
        generatedStart: to,
        generatedEnd: to + length,
        isCopy: true,
      };
    }),
  );
}
