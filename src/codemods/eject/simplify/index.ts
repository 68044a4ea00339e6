/** Makes lowered code as short as a person would write it. Most of that takes types to be safe. */
import type * as t from '@babel/types';
import { type Compilation, readDirectives, type ResolvedOptions } from '../../../compiler/index.ts';
import { allPaths } from '../../../rewrite/paths.ts';
import type { TypeKind, TypeOf } from '../../../rewrite/plain/kinds.ts';
import { isElement } from '../../../syntax/jsx.ts';
import { endOf, type Range, startOf } from '../../../syntax/ranges.ts';
import { type TrackedText, editTracked, isCopy } from '../tracked-text.ts';
import type { Style } from '../../../rewrite/style.ts';
import { plainCheckbox, plainTextField } from './fields.ts';
import type { ParsedOutput } from './parsed-output.ts';
import { plainRow } from './rows.ts';
import { plainChoice, plainCondition, plainFragment, plainLoop } from './structure.ts';

interface Settings {
  filename: string;
  options: ResolvedOptions;
  compilation: Compilation;
  style: Style;
  /** It takes ranges of the source, and not of the compiled text. */
  typeOf: TypeOf | undefined;
}

export function simplify(
  tracked: TrackedText,
  ast: t.File,
  { filename, options, compilation, style, typeOf }: Settings,
): { tracked: TrackedText; hasPlainFields: boolean } {
  const file = readDirectives(ast.program, options, { filename });
  const paths = allPaths(file.root);
  const lowered: ParsedOutput = {
    source: tracked.code,
    ast,
    file,
    paths,
    tracked,
    typeOf: typeOf && ((range) => typeOfCopy(tracked, range, typeOf)),
    isHelper: (node, helper) =>
      node?.type === 'Identifier' &&
      compilation.header.imports.some(({ imported, local }) => imported === helper && local === node.name),
  };
  const typed = typeOf ? paths : [];
  const fields = typed
    .filter(isElement)
    .flatMap((path) => plainTextField(lowered, path) ?? plainCheckbox(lowered, path) ?? []);
  const edits = [
    ...paths.filter(isElement).flatMap((path) => plainFragment(lowered, path) ?? []),
    ...paths.flatMap((path) => plainChoice(lowered, path) ?? []),
    ...typed.flatMap((path) => plainCondition(lowered, path) ?? plainLoop(lowered, path) ?? []),
    ...fields,
  ];
  const blocks = paths.flatMap((path) => plainRow(lowered, path, style, edits) ?? []);
  return { tracked: editTracked(tracked, [...edits, ...blocks]), hasPlainFields: fields.length > 0 };
}

function typeOfCopy(tracked: TrackedText, range: Range, typeOf: TypeOf): TypeKind[] {
  if (!isCopy(tracked, startOf(range), endOf(range))) return ['unknown'];
  const start = tracked.origins[startOf(range)] as number;
  return typeOf({ start, end: start + endOf(range) - startOf(range) });
}
