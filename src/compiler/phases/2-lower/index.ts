/** Phase 2: turns each element that uses a feature into plain code, from the inside out. */
import type * as t from '@babel/types';
import type { Path } from '../../../syntax/ast.ts';
import { functionAround, isComponent } from '../../../syntax/functions.ts';
import { isElement } from '../../../syntax/jsx.ts';
import { isStackOverflow } from '../../../syntax/limits.ts';
import { contains } from '../../../syntax/ranges.ts';
import { bind, type Code, jsx, original } from '../../core/code.ts';
import { Element } from '../../core/element.ts';
import type { Constant, Edit, File } from '../../core/file.ts';
import { Siblings } from '../../core/siblings.ts';

export function lowerAll(file: File): void {
  if (file.uses.size === 0) return;
  for (const path of file.survey.jsx) {
    try {
      lower(file, path);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return file.refuseAsTooDeep(path.node);
    }
  }
  for (const constant of file.constants.splice(0)) {
    if (constant.body.node.type === 'BlockStatement') file.constants.push(constant);
    else bindAround(file.edits, constant);
  }
  if (file.isForBuild) for (const edit of file.edits) keepComponentVisible(edit);
}

/** React Compiler takes a function with no hook for a component only if it has JSX outside any function inside it. */
function keepComponentVisible(edit: Edit): void {
  const { path, code } = edit;
  const isResult = path.key === 'body' || path.parent?.node.type === 'ReturnStatement';
  const owner = isResult && isCalledOnTheSpot(code) && functionAround(path.parent);
  if (owner && isComponent(owner)) edit.code = jsx(undefined, [], [code]);
}

function isCalledOnTheSpot(code: Code): boolean {
  if (code.type === 'blamed' || code.type === 'commented') return isCalledOnTheSpot(code.code);
  const [callee] = code.type === 'template' && code.strings[1] === '(' ? code.holes : [];
  return !Array.isArray(callee) && callee?.type === 'template' && callee.strings.join('').includes('=>');
}

/** An expression has no room for a statement, so `() => body` becomes `() => ((name) => body)(value)`. */
function bindAround(edits: Edit[], { name, value, body }: Constant): void {
  let edit = edits.find(({ path }) => path.node === body.node);
  if (!edit) {
    const outer = edits.findIndex(({ path }) => contains(path.node, body.node));
    edits.splice(outer < 0 ? edits.length : outer, 0, (edit = { path: body, code: original(body.node) }));
  }
  edit.code = bind([name], [value], edit.code);
}

function lower(file: File, path: Path<t.JSXElement | t.JSXFragment>): void {
  const { node } = path;
  const hasUses = file.uses.has(node);
  const hasChildWithUses = node.children.some((child) => file.uses.has(child));
  if (!hasUses && !hasChildWithUses) return;

  if (!isElement(path)) {
    file.edits.push({ path, code: jsx(node, [], new Siblings(file, node, undefined).lower()) });
    return;
  }
  const element = new Element(file, path);
  if (hasChildWithUses) file.children.set(node, new Siblings(file, node, element).lower());
  // A child waits for its parent, which lowers it together with its siblings.
  if (hasUses && path.key === 'children') file.elements.set(node, element);
  else file.edits.push({ path, code: element.lower() });
}
