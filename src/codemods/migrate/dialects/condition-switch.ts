/** The unimported `<Condition>`, `<Switch>` and `<Switch.Case>` of swc-condition-switch-plugin. */
import type * as t from '@babel/types';
import { UNARY } from '../../../emit/text/precedence.ts';
import { join, operand, text } from '../../../rewrite/text.ts';
import { isBlank, isWhitespace, rendersSomething, writtenValue } from '../../../syntax/jsx.ts';
import { allowAttributes, convertBranch, isNamed, requireExpression } from '../toolkit/control-tags.ts';
import type { Dialect, Migration } from '../toolkit/migration.ts';
import { findAttribute } from '../toolkit/nodes.ts';

const isCase = (node: t.Node): node is t.JSXElement => isNamed(node, 'Switch.Case');

export const conditionSwitch: Dialect = (migration) => {
  for (const path of migration.elements) {
    const { node } = path;
    const name = migration.undeclaredTag(path);
    if (name === 'Condition') {
      migration.attempt(node, () => {
        allowAttributes(migration, node, ['if', 'key']);
        convertBranch(migration, node, 'If', 'if');
      });
    } else if (name === 'Switch' && node.children.some(isCase)) {
      migration.attempt(node, () => convertSwitch(migration, node));
    } else if (name === 'Switch.Case' && !isNamed(path.parent?.node, 'Switch')) {
      migration.report(node, '<Switch.Case> must be a direct child of <Switch>.');
    }
  }
};

function convertSwitch(migration: Migration, node: t.JSXElement): void {
  allowAttributes(migration, node, ['shortCircuit', 'key']);
  const stray = node.children.find((child) => !isBlank(child) && !isCase(child));
  if (stray) migration.refuse(stray, 'Only <Switch.Case> can stand in this <Switch>. Move the rest out.');
  const cases = node.children.filter(isCase);
  for (const each of cases) allowAttributes(migration, each, [findAttribute(each, 'else') ? 'else' : 'if']);

  const shortCircuit = findAttribute(node, 'shortCircuit');
  if (!shortCircuit) return renderEvery(migration, node, cases);
  const value = writtenValue(shortCircuit);
  if (value && !(value.type === 'BooleanLiteral' && value.value)) {
    migration.refuse(shortCircuit, 'Write shortCircuit with no value, or leave it out.');
  }
  migration.removeAttribute(shortCircuit);
  migration.renameTag(node, migration.tag('Switch'));
  for (const each of cases) {
    const otherwise = findAttribute(each, 'else');
    if (otherwise) migration.removeAttribute(otherwise);
    convertBranch(migration, each, otherwise ? 'Default' : 'Case', otherwise ? undefined : 'if');
  }
}

function renderEvery(migration: Migration, node: t.JSXElement, cases: t.JSXElement[]): void {
  if (findAttribute(node, 'key')) migration.renameTag(node, migration.imported('react', 'Fragment'));
  else {
    migration.replace(node.openingElement, '<>');
    if (node.closingElement) migration.replace(node.closingElement, '</>');
  }
  // A fragment would render the spaces between the cases.
  for (const child of node.children)
    if (isWhitespace(child) && rendersSomething(child)) migration.replace(child, '');

  const failures = cases
    .filter((each) => !findAttribute(each, 'else'))
    .map((each) => text`!${operand(requireExpression(migration, each, 'if').value, UNARY)}`);
  for (const each of cases) {
    const otherwise = findAttribute(each, 'else');
    if (otherwise)
      migration.replace(otherwise, text`when={${failures.length > 0 ? join(failures, ' && ') : 'true'}}`);
    convertBranch(migration, each, 'If', otherwise ? undefined : 'if');
  }
}
