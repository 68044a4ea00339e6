/** Decides where text that takes a node's place needs parentheses. */
import type * as t from '@babel/types';

/** How tightly an expression holds together. Coarser than JavaScript's table: spare parentheses do no harm. */
export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
const OPERATOR = 2;
export const UNARY = 3;
export const PRIMARY = 4;

export function precedenceOf(node: t.Node): number {
  switch (node.type as string) {
    case 'SequenceExpression':
      return SEQUENCE;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'ConditionalExpression':
    case 'YieldExpression':
    // After `as T`, a `?` or `<` would be read as part of the type.
    // falls through
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return ASSIGNMENT;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return OPERATOR;
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'AwaitExpression':
    case 'NewExpression':
    case 'NumericLiteral':
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
      return UNARY;
    default:
      return PRIMARY;
  }
}

/** The least precedence that an expression needs to stand bare in this field of `parent`. */
export function precedenceIn(parent: t.Node, key: string): number {
  switch (parent.type) {
    case 'ConditionalExpression':
      return key === 'test' ? OPERATOR : ASSIGNMENT;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return parent.operator === '**' ? PRIMARY : UNARY;
    case 'CallExpression':
    case 'OptionalCallExpression':
      return key === 'callee' ? PRIMARY : ASSIGNMENT;
    case 'NewExpression':
      // Even a call needs parentheses after `new`.
      return key === 'callee' ? Infinity : ASSIGNMENT;
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return key === 'object' ? PRIMARY : ASSIGNMENT;
    case 'ArrayExpression':
    case 'ArrowFunctionExpression':
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ClassPrivateProperty':
    case 'ClassProperty':
    case 'ExportDefaultDeclaration':
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
    case 'ObjectProperty':
    case 'ParenthesizedExpression':
    case 'ReturnStatement':
    case 'SequenceExpression':
    case 'SpreadElement':
    case 'TemplateLiteral':
    case 'VariableDeclarator':
    case 'YieldExpression':
      return ASSIGNMENT;
    default:
      return PRIMARY;
  }
}

/** Text that would be read as a block or a declaration at the start of a statement or an arrow's body. */
export const STATEMENT_START = /\{|(?:async\s+)?function\b|class\b/y;
