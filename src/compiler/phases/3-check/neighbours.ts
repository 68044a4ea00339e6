/** Reports directives that would hide an element from another tool which reads the JSX: Lingui's macros, and styled-jsx. */
import type * as t from '@babel/types';
import { closest, type Path } from '../../../syntax/ast.ts';
import { domTag, findAttribute, isJsx, jsxName } from '../../../syntax/jsx.ts';
import { traceExternal } from '../../../syntax/trace.ts';
import type { Code } from '../../core/code.ts';
import type { File } from '../../core/file.ts';

/** Whether the element is still there as it was written, and not in a condition, a loop or a wrapper. */
function isInPlace(code: Code, element: t.Node): boolean {
  return code.type === 'blamed' ? isInPlace(code.code, element) : code.type === 'jsx' && code.tag === element;
}

/** The Lingui macro whose message an element is part of. One inside braces is only a value of the message. */
function messageAround(file: File, path: Path): t.JSXElement | undefined {
  const isMacro = ({ node }: Path): boolean =>
    node.type === 'JSXElement' &&
    /^@lingui\/(.*\/)?macro$/.test(traceExternal(file.scopes, node.openingElement.name, path)?.source ?? '');
  const end = closest(path.parent, (each) => !isJsx(each.node) || isMacro(each))?.node;
  return end?.type === 'JSXElement' ? end : undefined;
}

export function checkNeighbours(file: File): void {
  const hasLingui = file.root.node.body.some(
    (node) => node.type === 'ImportDeclaration' && node.source.value.startsWith('@lingui/'),
  );
  for (const { path } of file.elements.values()) {
    const { node } = path;
    const isStyle = domTag(node) === 'style' && !!findAttribute(node.openingElement, 'jsx');
    const message = hasLingui ? messageAround(file, path) : undefined;
    if (!isStyle && !message) continue;
    const parent = path.parent?.node as t.Node;
    const edit = file.children.has(parent)
      ? undefined
      : file.edits.find((each) => each.path.node === parent)?.code;
    if (
      (file.children.get(parent) ?? (edit?.type === 'jsx' ? edit.children : [])).some((code) =>
        isInPlace(code, node),
      )
    )
      continue;
    const attribute = node.openingElement.attributes.find((each): each is t.JSXAttribute =>
      file.directiveAttributes.has(each),
    );
    const name = attribute ? jsxName(attribute.name) : `<${jsxName(node.openingElement.name)}>`;
    const place = attribute ?? node.openingElement;
    if (message)
      file.report('directive-in-message', place, { name, tag: jsxName(message.openingElement.name) });
    else file.report('directive-on-scoped-style', place, { name });
  }
}
