/** Reports directives that are keys of an object, as in JSX that another tool has already compiled: they would show what they should hide. */
import type * as t from '@babel/types';
import { isMember, lastName, type Path, unwrap, wrapped } from '../../../syntax/ast.ts';
import { surveyFile } from '../../../syntax/survey.ts';
import type { File } from '../../core/file.ts';
import { isDirectiveName, parseName } from '../1-analyse/names.ts';

// Compilers rename what they import: _jsx, jsx2, jsx$1.
const FACTORY = /^_*(jsxs?|jsxDEV|createElement|h)\$?\d*$/;
const MERGER = /^_*(assign|extends|objectSpread|object_spread(_props)?|spreadValues|spreadProps)\$?\d*$/;

export function checkPrecompiled(file: File): void {
  for (const { node, parent } of file.survey.quotedProperties) {
    const name = (node.key as t.StringLiteral).value;
    if (!parent || !isDirectiveName(name, file.options) || file.options.allow.includes(name)) continue;
    if (factoryOf(parent)) file.report('already-compiled', node, { name });
    // `{...{ 'x-on:click': 'open = true' }}` is how JSX gives Alpine its attributes.
    else if (!(parseName(name, file.options) && isString(node.value)) && becomesProps(file, parent))
      file.report('directive-in-object', node, { name });
  }
}

/** Alpine has attributes of the same names as ours, and their values are strings. */
export function isString(node: t.Node): boolean {
  if (node.type === 'ConditionalExpression') return isString(node.consequent) && isString(node.alternate);
  if (node.type === 'BinaryExpression')
    return node.operator === '+' && (isString(node.left) || isString(node.right));
  // A template is compiled to `'a'.concat(b)` for old browsers.
  if (node.type === 'CallExpression' && isMember(node.callee))
    return lastName(node.callee) === 'concat' && isString(node.callee.object);
  return node.type === 'StringLiteral' || node.type === 'TemplateLiteral';
}

/** Whether an object is spread onto an element or given to `cloneElement`: as it is, in another object, or by a variable. */
function becomesProps(file: File, path: Path, seen: t.Node[] = []): boolean {
  const { parent, key, index } = path;
  if (!parent || seen.includes(parent.node)) return false;
  const { node } = parent;
  const goesOn = (next: Path): boolean => becomesProps(file, next, [...seen, node]);
  if (node.type === 'JSXSpreadAttribute' || factoryOf(path)) return true;
  if (node.type === 'CallExpression') return index === 1 && calleeName(node.callee) === 'cloneElement';
  if (node.type === 'VariableDeclarator') {
    const isUse = (use: Path): boolean =>
      use.node.type === 'Identifier' &&
      use.node !== node.id &&
      file.scopes.resolve(use.node.name, use)?.id === node.id;
    return surveyFile(file.root, new Set([lastName(node.id) ?? ''])).references.some(
      (use) => isUse(use) && goesOn(use),
    );
  }
  if (node.type === 'SpreadElement') return goesOn(parent.parent as Path);
  return (
    (!!wrapped(node) || (/^(Conditional|Logical)Expression$/.test(node.type) && key !== 'test')) &&
    goesOn(parent)
  );
}

/** The call such as `jsx(…)` that an object is the props of. */
export function factoryOf({ parent, key, index }: Path): t.CallExpression | undefined {
  if (parent?.node.type !== 'CallExpression' || key !== 'arguments') return undefined;
  const callee = calleeName(parent.node.callee);
  if (FACTORY.test(callee)) return index === 1 ? parent.node : undefined;
  return MERGER.test(callee) ? factoryOf(parent) : undefined;
}

export function calleeName(callee: t.Node): string {
  const node = unwrap(callee);
  if (node.type === 'SequenceExpression') return calleeName(node.expressions.at(-1) as t.Node);
  if (isMember(node)) return calleeName(node.property);
  return node.type === 'Identifier' ? node.name : '';
}
