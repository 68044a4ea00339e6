/** `<directive.div>` and its props. */
import type * as t from '@babel/types';
import { operand, type Text, text } from '../../../../rewrite/text.ts';
import { unwrap } from '../../../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../../../syntax/jsx.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';
import { findAttribute } from '../../toolkit/nodes.ts';
import { isAlwaysCurrent } from './classes.ts';
import { refuseHooks } from './hooks.ts';
import { Loop } from './loop.ts';
import { hasEffects, isDefined, isPath } from './values.ts';

export function convertElement(migration: Migration, path: ElementPath, tag: string): void {
  const { node } = path;
  const attributes = readAttributes(migration, node);
  const condition = findAttribute(node, 'dirIf');
  const list = findAttribute(node, 'dirFor');
  if (condition)
    refuseHooks(migration, [...attributes.filter((each) => each !== condition), ...node.children], path);

  migration.renameTag(node, tag);
  const loop = list && new Loop(migration, path, list);
  // `dirIf` and `key` apply to the whole list. Beside x-for they would apply to each row, so they move to a fragment
  // around it.
  const outer: Text[] = [];
  const place = (attribute: t.JSXAttribute, converted: Text): void => {
    if (!loop) return migration.replace(attribute, converted);
    migration.removeAttribute(attribute);
    outer.push(converted);
  };

  for (const attribute of attributes) {
    const name = jsxName(attribute.name);
    const value = writtenValue(attribute);
    if (name === 'key') {
      if (loop) place(attribute, ['key', '=', attribute.value ?? '{true}']);
    } else if (name === 'dirIf' || name === 'dirShow') {
      if (!value) migration.removeAttribute(attribute);
      else if (name === 'dirIf')
        place(attribute, text`${migration.directive('if')}={${truthOf(migration, value, path)}}`);
      else {
        const test = truthOf(migration, value, path, loop?.hoist(value, 'isShown'));
        migration.replace(attribute, text`${migration.directive('show')}={${test}}`);
      }
    } else if (name === 'className' && value) {
      convertClasses(migration, path, attribute, value, loop?.hoist(value, 'classes'));
    } else if (name === 'classNameDeps' || (name === 'dirKey' && !loop)) {
      if (hasEffects(attribute)) migration.refuse(attribute, `${name} would go, and with it a call.`);
      migration.removeAttribute(attribute);
    } else if (name === 'dirRef') {
      if (loop) migration.refuse(attribute, 'dirRef is ignored beside dirFor, and ref would not be.');
      migration.replace(attribute.name, 'ref');
    } else if (value && name !== 'dirFor' && name !== 'dirKey') {
      const hoisted = loop?.hoist(value, `${name.replace(/\W/g, '')}Value`);
      if (hoisted) migration.replace(attribute, `${name}={${hoisted}}`);
    }
  }

  if (loop) outer.push(...loop.bindings());
  if (outer.length === 0) return;
  const fragment = migration.imported('react', 'Fragment');
  migration.replace(node, text`<${fragment}${outer.map((each) => [' ', each])}>${node}</${fragment}>`);
}

function readAttributes(migration: Migration, element: t.JSXElement): t.JSXAttribute[] {
  return element.openingElement.attributes.map((attribute) => {
    if (attribute.type !== 'JSXAttribute')
      migration.refuse(attribute, 'A spread may carry dirIf, a className object or the like.');
    const name = jsxName(attribute.name);
    if (name === 'ref')
      migration.refuse(attribute, 'This ref is never set. Rename it to dirRef, or remove it.');
    if (findAttribute(element, name) !== attribute) migration.refuse(attribute, `${name} is repeated.`);
    return attribute;
  });
}

/** A test that is also true for `undefined`. `name` is a variable that holds the value, if there is one. */
function truthOf(migration: Migration, value: t.Node, path: ElementPath, name?: string): Text {
  if (value.type === 'StringLiteral') return String(value.value !== '');
  const read = name ?? value;
  if (isDefined(migration, value, path)) return read;
  if (!name && !isPath(value)) return text`((value = true) => value)(${operand(value)})`;
  const nothing = migration.scopes.resolve('undefined', path) ? 'void 0' : 'undefined';
  return text`${read} === ${nothing} || ${read}`;
}

function convertClasses(
  migration: Migration,
  path: ElementPath,
  attribute: t.JSXAttribute,
  value: t.Node,
  hoisted: string | undefined,
): void {
  const dependencies = findAttribute(path.node, 'classNameDeps');
  const list = dependencies && writtenValue(dependencies);
  if (list && !isAlwaysCurrent(migration, value, list, path)) {
    const message =
      'classNameDeps may hold back a change of the classes. List all that they read, or remove it.';
    migration.refuse(dependencies, message);
  }
  const rename = (name: string): void =>
    hoisted ? migration.replace(attribute, `${name}={${hoisted}}`) : migration.replace(attribute.name, name);
  if (isText(value)) return rename('className');
  if (!findAttribute(path.node, 'class')) return rename(migration.directive('class'));
  // Beside a `class`, x-class would append to that.
  const classNames = migration.imported(migration.options.runtime, 'classNames');
  migration.replace(attribute, text`className={${classNames}(${hoisted ?? operand(value)})}`);
}

function isText(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return isText(node.consequent) && isText(node.alternate);
  return node.type === 'StringLiteral' || node.type === 'TemplateLiteral';
}
