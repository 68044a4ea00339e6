/** Reports directives in JSX that another tool has already compiled: they would show what they should hide. */
import type * as t from '@babel/types';
import { isMember, type Path, unwrap } from '../../../syntax/ast.ts';
import type { File } from '../../core/file.ts';
import { isDirectiveName } from '../1-analyse/names.ts';

// Compilers rename what they import: _jsx, jsx2, jsx$1.
const FACTORY = /^_*(jsxs?|jsxDEV|createElement|h)\$?\d*$/;
const MERGER = /^_*(assign|extends|objectSpread|object_spread(_props)?|spreadValues|spreadProps)\$?\d*$/;

export function checkPrecompiled(file: File): void {
  for (const { node, parent } of file.survey.quotedProperties) {
    const name = (node.key as t.StringLiteral).value;
    if (parent && isDirectiveName(name, file.options) && factoryOf(parent)) {
      file.report('already-compiled', node, { name });
    }
  }
}

/** The call such as `jsx(…)` that an object is the props of. */
export function factoryOf({ parent, key, index }: Path): t.CallExpression | undefined {
  if (parent?.node.type !== 'CallExpression' || key !== 'arguments') return undefined;
  const callee = calleeName(parent.node.callee);
  if (FACTORY.test(callee)) return index === 1 ? parent.node : undefined;
  return MERGER.test(callee) ? factoryOf(parent) : undefined;
}

function calleeName(callee: t.Node): string {
  const node = unwrap(callee);
  if (node.type === 'SequenceExpression') return calleeName(node.expressions.at(-1) as t.Node);
  if (isMember(node)) return calleeName(node.property);
  return node.type === 'Identifier' ? node.name : '';
}
