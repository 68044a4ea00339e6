/** Small questions about Babel-shaped nodes. */
import type * as t from '@babel/types';

/** A node with the way to it from the root. */
export interface Path<N extends t.Node = t.Node> {
  node: N;
  parent: Path | undefined;
  /** The parent's field that holds the node, and its position if that field is a list (else -1). */
  key: string;
  index: number;
}

export const rootOf = (node: t.Program): Path<t.Program> => ({ node, parent: undefined, key: '', index: -1 });

export const childPath = <N extends t.Node>(parent: Path, node: N, key = '', index = -1): Path<N> => ({
  node,
  parent,
  key,
  index,
});

export function closest(from: Path | undefined, matches: (path: Path) => boolean): Path | undefined {
  let path = from;
  while (path && !matches(path)) path = path.parent;
  return path;
}

const isNode = (value: unknown): value is t.Node =>
  typeof value === 'object' && value !== null && typeof (value as t.Node).type === 'string';

type Visit = (child: t.Node, key: string, index: number) => void;

function visitAll(children: readonly t.Node[], key: string, visit: Visit): void {
  for (let index = 0; index < children.length; index++) visit(children[index] as t.Node, key, index);
}

export function forEachChild(node: t.Node, visit: Visit): void {
  // The commonest nodes, whose fields are the same in every parser, take a faster way.
  switch (node.type) {
    case 'JSXElement':
      visit(node.openingElement, 'openingElement', -1);
      visitAll(node.children, 'children', visit);
      if (node.closingElement) visit(node.closingElement, 'closingElement', -1);
      return;
    case 'JSXAttribute':
      visit(node.name, 'name', -1);
      if (node.value) visit(node.value, 'value', -1);
      return;
    case 'JSXOpeningElement':
      visit(node.name, 'name', -1);
      if (node.typeArguments) visit(node.typeArguments, 'typeArguments', -1);
      if (node.typeParameters) visit(node.typeParameters, 'typeParameters', -1);
      return visitAll(node.attributes, 'attributes', visit);
    case 'CallExpression':
      visit(node.callee, 'callee', -1);
      if (node.typeArguments) visit(node.typeArguments, 'typeArguments', -1);
      if (node.typeParameters) visit(node.typeParameters, 'typeParameters', -1);
      return visitAll(node.arguments, 'arguments', visit);
    case 'ObjectProperty':
      visit(node.key, 'key', -1);
      return visit(node.value, 'value', -1);
    case 'BinaryExpression':
    case 'LogicalExpression':
      visit(node.left, 'left', -1);
      return visit(node.right, 'right', -1);
    case 'VariableDeclarator':
      visit(node.id, 'id', -1);
      if (node.init) visit(node.init, 'init', -1);
      return;
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return visit(node.expression, 'expression', -1);
    case 'MemberExpression':
      visit(node.object, 'object', -1);
      return visit(node.property, 'property', -1);
    case 'JSXText':
    case 'JSXIdentifier':
    case 'StringLiteral':
      return;
    default:
      forEachField(node, visit);
  }
}

/** Reads the node's own fields, not a table of keys, so it serves Babel 7, Babel 8 and hermes-parser alike. */
function forEachField(node: t.Node, visit: Visit): void {
  // `for…in` is slow here, as the prototype of Babel's nodes has an enumerable method.
  for (const key of Object.keys(node)) {
    const value = node[key as keyof t.Node] as unknown;
    if (typeof value !== 'object' || value === null || key === 'loc') continue;
    if (!Array.isArray(value)) {
      if (isNode(value) && key !== 'parent') visit(value, key, -1);
    } else if (key !== 'leadingComments' && key !== 'trailingComments' && key !== 'innerComments') {
      for (let index = 0; index < value.length; index++) {
        const child: unknown = value[index];
        if (isNode(child)) visit(child, key, index);
      }
    }
  }
}

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
  // Flow's component and hook syntax, from hermes-parser.
  'ComponentDeclaration',
  'HookDeclaration',
]);

export const isFunction = (node: t.Node): node is t.Function => FUNCTIONS.has(node.type);

export const isMember = (node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

/** The expression inside parentheses or a type assertion, if the node is one of these. */
export function wrapped(node: t.Node): t.Expression | undefined {
  switch (node.type as string) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'AsExpression':
      return (node as t.ParenthesizedExpression).expression;
    default:
      return undefined;
  }
}

/** The expression without the wrappers that mean nothing at run time. */
export function unwrap(node: t.Node): t.Node {
  let result = node;
  for (let inner = wrapped(result); inner; inner = wrapped(result)) result = inner;
  return result;
}

export function withoutParentheses(node: t.Node): t.Node {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

/** The value of a string or number literal, or of a template literal with no holes. */
export function constantOf(node: t.Node): string | number | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name that a property or member key spells, unless it takes running the code to know. */
export function staticKey(key: t.Node, computed: boolean): string | number | undefined {
  return !computed && key.type === 'Identifier' ? key.name : constantOf(key);
}

/** Whether an identifier in this field of `parent` is a label or a property's name, and so no variable. */
export function isPropertyName(parent: t.Node, key: string): boolean {
  if (key === 'label' || key === 'imported' || key === 'exported') return true;
  if (parent.type === 'TSQualifiedName') return key === 'right';
  return (key === 'key' || key === 'property') && !('computed' in parent && parent.computed);
}

export const isIdentifierName = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(text);

const NOT_SHAPE = /^(start|end|loc|range|extra|parent|\w+Comments)$/;

/** Whether two nodes spell the same code, wherever they stand. */
export function haveSameShape(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every(
    (key) => NOT_SHAPE.test(key) || haveSameShape(a[key as keyof object], b[key as keyof object]),
  );
}

/** The last name of `a.b.c`, or the name itself. */
export function lastName(expression: t.Node): string | undefined {
  const node = unwrap(expression);
  if (isMember(node)) return node.computed ? undefined : lastName(node.property);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The text of a path such as `form.tags[i]`, for messages. Absent for any other expression. */
export function spell(expression: t.Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return 'this';
  if (!isMember(node)) return node.type === 'Identifier' ? node.name : JSON.stringify(constantOf(node));
  const [object, property] = [node.object, node.property].map(spell);
  if (!object || !property) return undefined;
  if (node.computed) return `${object}${node.optional ? '?.' : ''}[${property}]`;
  return `${object}${node.optional ? '?' : ''}.${property}`;
}

/** The nearest function or loop: what may run the code at `path` more than once. */
export const repeaterOf = (path: Path): t.Node | undefined =>
  closest(
    path,
    ({ node }) => isFunction(node) || /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type),
  )?.node;
