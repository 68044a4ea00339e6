/** Finds the name of an attribute, or the place for one, in a source that need not parse. */
import type ts from 'typescript';
import { mayHoldJsx } from '../../../syntax/extensions.ts';
import type { Span } from '../../../syntax/ranges.ts';
import { nodesAt, parseText, runAt } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';

export interface AttributeName extends Span {
  text: string;
}

export function attributeNameAt(source: string, position: number): AttributeName {
  const span = runAt(source, position, /[\p{ID_Continue}$:-]/u);
  return { ...span, text: source.slice(span.start, span.end) };
}

/** The name under the cursor, which may be empty, if it is where an attribute or a tag's name goes. */
export function jsxNameAt(
  workspace: Workspace,
  fileName: string,
  cursor: number,
): (AttributeName & { type: 'attribute' | 'element'; hasValue: boolean }) | undefined {
  if (!mayHoldJsx(fileName)) return undefined;
  const { typescript } = workspace;
  const source = workspace.sourceOf(fileName);
  const name = { ...attributeNameAt(source, cursor), hasValue: false };
  name.hasValue = source[name.end] === '=';
  if (!/[\s<]/.test(source.charAt(name.start - 1))) return undefined;

  const file =
    workspace.document(fileName)?.written ??
    workspace.service.getProgram()?.getSourceFile(fileName) ??
    parseText(typescript, fileName, source);
  const previousEnd = runAt(source, name.start, /\s/).start;
  const isFinished = (attribute: ts.JsxAttributeLike): boolean =>
    /["'}]/.test(source.charAt(attribute.end - 1)) ||
    (typescript.isJsxAttribute(attribute) && !attribute.initializer);

  for (const node of nodesAt(file, previousEnd)) {
    if (!typescript.isJsxOpeningLikeElement(node)) continue;
    if (node.tagName.pos === name.start) return { ...name, type: 'element' };
    const isAttribute =
      node.attributes.pos === previousEnd ||
      node.attributes.properties.some(
        (each) => each.getStart(file) === name.start || (each.end === previousEnd && isFinished(each)),
      );
    if (isAttribute) return { ...name, type: 'attribute' };
  }
  return undefined;
}
