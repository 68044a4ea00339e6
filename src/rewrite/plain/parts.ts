/** Describes directives that take the place of an expression, and turns that into edits. */
import type * as t from '@babel/types';
import { DIRECTIVES, isPreact } from '../../compiler/index.ts';
import { contains, endOf, type Range, spanOf, startOf } from '../../syntax/ranges.ts';
import { indentUnitOf, startsLine } from '../indentation.ts';
import { join, rangesIn, type Replacement, type Text, text } from '../text.ts';
import type { PlainFile } from './file.ts';

export interface Added {
  /** Without the prefix. */
  name: string;
  value?: Text;
}

/** An element with the directives that it is to get. */
export interface Part {
  /** A list stands for a new fragment around those parts. */
  element: t.JSXElement | t.JSXFragment | Part[];
  directives: Added[];
  /** A loop whose source nothing shows to be an array. */
  isUncertain?: boolean;
}

export const flatten = (parts: Part[]): Part[] =>
  parts.flatMap((part) => [part, ...(Array.isArray(part.element) ? flatten(part.element) : [])]);

/** The source that the parts keep. */
export const keptBy = (parts: Part[]): Range[] =>
  flatten(parts).flatMap(({ element, directives }) => [
    ...(Array.isArray(element) ? [] : [element]),
    ...directives.flatMap(({ value = '' }) => rangesIn(value)),
  ]);

export const commentsBetween = ({ ast }: PlainFile, range: Range, kept: Range[]): t.Comment[] =>
  (ast.comments ?? []).filter((each) => contains(range, each) && !kept.some((part) => contains(part, each)));

const rankOf = (name: string): number => DIRECTIVES.findIndex((directive) => directive.name === name);

const innermostOf = (directives: Added[]): string =>
  ['for', 'let'].find((name) => name === directives.at(-1)?.name) ?? 'if';

/** The expression ran before the element's own directives, so ours must come before those in the compiler's order. */
export const isOutermost = ({ file }: PlainFile, { element, directives }: Part): boolean =>
  Array.isArray(element) ||
  file.directivesOf(element).every(({ feature }) => rankOf(feature.name) > rankOf(innermostOf(directives)));

/** The first edit replaces `replaced`, and the others lie inside it. */
export function editsFor(plain: PlainFile, replaced: t.Node, parts: Part[]): Replacement[] {
  const { source, file } = plain;
  const fragment = { module: isPreact(file) ? 'preact' : 'react', imported: 'Fragment' };
  const unit = indentUnitOf(source);
  const inner: Replacement[] = [];
  const replace = (range: Range, text: Text): void => void inner.push({ ...spanOf(range), text });
  const attributeOf = ({ name, value }: Added): Text => [
    `${file.options.prefix}-${name}`,
    value ? text`={${value}}` : '',
  ];

  // A comment goes before the branch that followed it. Those at the very end go before the last one.
  let pending = commentsBetween(plain, replaced, keptBy(parts));
  const last = flatten(parts).at(-1);
  function takeComments(part: Part): t.Comment[] {
    const { element } = part;
    const taken = pending.filter(
      (each) => part === last || (!Array.isArray(element) && endOf(each) <= startOf(element)),
    );
    pending = pending.slice(taken.length);
    return taken;
  }

  /** `indent` is relative to the line of `replaced`. It is absent for an element that is no child. */
  function print(part: Part, indent?: string): Text {
    const { element, directives } = part;
    const comments = takeComments(part);
    // The comments of an element that is no child go into its tag. Those that had a line keep it, and their spelling.
    const inTag = indent === undefined ? comments : [];
    const hasLines = inTag.some((comment) => startsLine(source, comment));
    const attributes = [
      ...inTag.map((each) => (hasLines ? spanOf(each) : each)),
      ...directives.map(attributeOf),
    ];
    const spaced = (isBroken: boolean): Text =>
      attributes.map((each) => [isBroken ? `\n${unit}` : ' ', each]);
    const before = indent === undefined ? [] : comments.map((comment) => [text`{${comment}}`, `\n${indent}`]);
    const opening = text`<${fragment}${spaced(hasLines)}`;
    if (Array.isArray(element)) {
      const deeper = (indent ?? '') + unit;
      const children = element.map((child) => [`\n${deeper}`, print(child, deeper)]);
      return [before, opening, '>', children, `\n${indent ?? ''}`, text`</${fragment}>`];
    }
    if (element.type === 'JSXFragment') {
      // Only the outermost brackets are replaced, as even `<>` may hold a comment.
      replace({ start: element.start, end: startOf(element) + 1 }, opening);
      replace({ start: endOf(element) - 1, end: element.end }, text`${fragment}>`);
    } else {
      const { name, typeArguments, typeParameters, attributes: own } = element.openingElement;
      const head = typeArguments ?? typeParameters ?? name;
      replace(head, [head, spaced(hasLines || (!!own[0] && startsLine(source, own[0])))]);
    }
    return [before, element];
  }

  const isChild = replaced.type === 'JSXExpressionContainer';
  if (!isChild && parts.length > 1) {
    const children = parts.map((part) => [`\n${unit}`, print(part, unit)]);
    return [{ ...spanOf(replaced), text: ['<>', children, '\n</>'] }, ...inner];
  }
  const printed = parts.map((part) => print(part, isChild ? '' : undefined));
  return [{ ...spanOf(replaced), text: join(printed, startsLine(source, replaced) ? '\n' : '') }, ...inner];
}
