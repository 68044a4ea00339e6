/** `<Switch>` and `<For>`. */
import type * as t from '@babel/types';
import { operand, type Text, text } from '../../../../rewrite/text.ts';
import { childPath, isFunction } from '../../../../syntax/ast.ts';
import { isBlank, jsxName, writtenValue } from '../../../../syntax/jsx.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';
import { findAttribute } from '../../toolkit/nodes.ts';
import { claimName, wordsIn } from '../../toolkit/words.ts';
import { exportOf } from './exports.ts';
import { refuseHooks } from './hooks.ts';
import { onlyExpression } from './loop.ts';
import { hasEffects, isCallable, isExpressionArrow } from './values.ts';

export function convertSwitch(migration: Migration, path: ElementPath): void {
  const { node } = path;
  refuseOtherAttributes(migration, node, ['key']);
  refuseHooks(migration, node.children, path);
  migration.renameTag(node, migration.tag('Switch'));

  const parts = node.children.filter((child) => !isBlank(child));
  for (const part of parts) {
    const name = part.type === 'JSXElement' && exportOf(migration, part.openingElement.name, path);
    if (part.type !== 'JSXElement' || (name !== 'Case' && name !== 'Default'))
      migration.refuse(part, 'A <Switch> is converted only if it holds nothing but <Case> and <Default>.');
    if (name === 'Default' && part !== parts.at(-1))
      migration.refuse(part, 'This <Default> hides the branches after it. Move it to the end.');
    refuseOtherAttributes(migration, part, name === 'Case' ? ['when'] : []);
    migration.renameTag(part, migration.tag(name));

    const when = findAttribute(part, 'when');
    const test = when && testOf(migration, writtenValue(when), childPath(path, part));
    if (test) migration.replace(when, text`when={${test}}`);
  }
}

/** A case's test with its function called, or nothing if it can stay as it is. */
function testOf(migration: Migration, value: t.Node | undefined, path: ElementPath): Text | undefined {
  if (!value) return 'true';
  if (value.type === 'StringLiteral') return String(value.value !== '');
  if (isExpressionArrow(value) && value.params.length === 0) return operand(value.body);
  const isCalled = isCallable(migration, value, path);
  if (isCalled) return value.type === 'Identifier' ? text`${value}()` : text`(${value})()`;
  if (isCalled === false) return undefined;
  return text`${migration.imported(migration.options.runtime, 'renderBranch')}(${operand(value)})`;
}

export function convertFor(migration: Migration, { node }: ElementPath): void {
  refuseOtherAttributes(migration, node, ['each', 'key']);
  const list = findAttribute(node, 'each');
  const render = onlyExpression(node)?.expression;
  if (!list || !render) migration.refuse(node, '<For> needs `each`, and a function as its only child.');
  migration.renameTag(node, migration.tag('For'));
  migration.replace(list.name, 'of');

  const fieldOf = (name: string): string => (name === 'index' ? '{ index }' : `{ index: ${name} }`);
  if (render.type === 'ArrowFunctionExpression' && render.params.length <= 2) {
    const [item, index] = render.params;
    if (index?.type === 'Identifier') return migration.replace(index, fieldOf(index.name));
    if (!index && item?.type !== 'RestElement') return;
  }
  // Any other function expects the index itself as its second argument.
  if (hasEffects(render))
    migration.refuse(render, 'This child would be evaluated for each item. Give it a name first.');
  const taken = wordsIn(migration, render);
  const item = claimName(taken, 'item');
  const index = claimName(taken, 'index');
  const callee =
    render.type === 'Identifier' || render.type === 'MemberExpression' ? render : ['(', render, ')'];
  const values =
    isFunction(render) && render.params.length === 1 && render.params[0]?.type !== 'RestElement'
      ? item
      : `${item}, ${index}`;
  migration.replace(render, text`(${item}, ${fieldOf(index)}) => ${callee}(${values})`);
}

function refuseOtherAttributes(
  migration: Migration,
  { openingElement }: t.JSXElement,
  known: string[],
): void {
  const other = openingElement.attributes.find(
    (each) => each.type !== 'JSXAttribute' || !known.includes(jsxName(each.name)),
  );
  if (other)
    migration.refuse(other, `This attribute of <${jsxName(openingElement.name)}> cannot be converted.`);
}
