/** `dirFor` and `dirKey`. */
import type * as t from '@babel/types';
import { ASSIGNMENT } from '../../../../emit/text/precedence.ts';
import { allPaths } from '../../../../rewrite/paths.ts';
import { join, operand, type Text, text } from '../../../../rewrite/text.ts';
import { childPath, constantOf, isFunction, isIdentifierName } from '../../../../syntax/ast.ts';
import { commentOf, isJsx, renderedText, variableName, writtenValue } from '../../../../syntax/jsx.ts';
import { boundNames } from '../../../../syntax/patterns.ts';
import { endOf } from '../../../../syntax/ranges.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';
import { contentOf, findAttribute } from '../../toolkit/nodes.ts';
import { claimName, wordsIn } from '../../toolkit/words.ts';
import { evaluatedIn, hasEffects, isCallable, isExpressionArrow, isPath } from './values.ts';

export class Loop {
  readonly #migration: Migration;
  readonly #path: ElementPath;
  readonly #taken: Set<string>;
  /** The child function's parameters, where they become the aliases. */
  readonly #parameters: t.Node[];
  readonly #hoisted: Text[] = [];
  #item: Text | undefined;
  #index: Text | undefined;

  constructor(migration: Migration, path: ElementPath, attribute: t.JSXAttribute) {
    const { node } = path;
    const source = writtenValue(attribute);
    if (!source || source.type === 'StringLiteral') migration.refuse(attribute, 'dirFor takes an array.');
    const prop = findAttribute(node, 'children');
    if (prop) migration.refuse(prop, 'Write the children of a dirFor between its tags.');
    this.#migration = migration;
    this.#path = path;
    this.#taken = wordsIn(migration, node);

    const key = findAttribute(node, 'dirKey');
    const child = onlyExpression(node);
    const render = child && isInlinable(child.expression, !!key) ? child.expression : undefined;
    this.#parameters = render?.params ?? [];
    [this.#item, this.#index] = this.#parameters;

    if (child && render) {
      migration.replace(child, isJsx(render.body) ? render.body : text`{${operand(render.body)}}`);
    } else this.#convertChildren(child);
    if (key) this.#convertKey(key);

    const aliases = this.#index ? text`(${this.#itemAlias()}, ${this.#index})` : this.#itemAlias();
    const header = text`${aliases} in ${operand(source, ASSIGNMENT + 1)}`;
    migration.replace(attribute, text`${migration.directive('for')}={${header}}`);
  }

  /**
   * Moves a value into a variable outside the loop, and returns its name. This is needed if the value has side effects,
   * which would run once per row, or uses a name that the loop's aliases would hide.
   */
  hoist(value: t.Node, hint: string): string | undefined {
    return hasEffects(value) || this.#seesAlias(value) ? this.#bind(operand(value), hint) : undefined;
  }

  /** The attribute that declares what was hoisted, if anything was. */
  bindings(): Text[] {
    if (this.#hoisted.length === 0) return [];
    return [text`${this.#migration.directive('let')}={{ ${join(this.#hoisted, ', ')} }}`];
  }

  #bind(value: Text, hint: string): string {
    const name = claimName(this.#taken, hint);
    this.#hoisted.push(text`${name}: ${value}`);
    return name;
  }

  #itemAlias(): Text {
    return (this.#item ??= claimName(this.#taken, 'item'));
  }

  #indexAlias(): Text {
    return (this.#index ??= claimName(this.#taken, 'index'));
  }

  #seesAlias(value: t.Node): boolean {
    const { scopes } = this.#migration;
    const aliases = this.#parameters.flatMap((each) => boundNames(each)).map(({ id }) => id.name);
    return allPaths(childPath(this.#path, value)).some((path) => {
      const name = variableName(path);
      return (
        !!name && aliases.includes(name) && scopes.resolve(name, path) === scopes.resolve(name, this.#path)
      );
    });
  }

  #convertChildren(child: t.JSXExpressionContainer | undefined): void {
    const only = child?.expression;
    const migration = this.#migration;
    const { node } = this.#path;
    const isRender = only ? isCallable(migration, only, this.#path) : false;
    if (!only || isRender === false) {
      if (!node.children.some(hasEffects)) return;
      const content = contentOf(node);
      const name = this.#bind(text`<>${content}</>`, 'content');
      // The replaced range includes the tag's `>`. An edit of the content alone would also be applied to the copy of
      // the content that we moved.
      return migration.replace({ start: endOf(node.openingElement) - 1, end: endOf(content) }, `>{${name}}`);
    }

    const isNamed = only.type === 'Identifier' || (isPath(only) && !isRender) || isFunction(only);
    const callee = isNamed ? only : this.#bind(operand(only), 'content');
    const takesIndex = !isFunction(only) || only.params.length > 1 || only.params[0]?.type === 'RestElement';
    const values = takesIndex ? [this.#itemAlias(), this.#indexAlias()] : [this.#itemAlias()];
    const call = text`${isFunction(only) ? ['(', only, ')'] : callee}(${join(values, ', ')})`;
    const result = isRender ? call : text`typeof ${callee} === 'function' ? ${call} : ${callee}`;
    migration.replace(child, text`{${result}}`);
  }

  #convertKey(attribute: t.JSXAttribute): void {
    const migration: Migration = this.#migration;
    const value = writtenValue(attribute);
    const name = value && constantOf(value);
    if (!value || name === '') return migration.removeAttribute(attribute);

    const item = this.#itemAlias();
    const index = this.#indexAlias();
    let key: Text;
    if (name === 'this') key = text`${item} || ${index}`;
    else if (typeof name === 'string')
      key = text`${item}?.${isIdentifierName(name) ? name : `[${JSON.stringify(name)}]`} ?? ${index}`;
    else if (isCallable(migration, value, this.#path))
      key = text`${item} ? ${this.#keyFrom(value)} : ${index}`;
    else migration.refuse(attribute, 'The code does not show whether this dirKey is a name or a function.');
    migration.replace(attribute, text`key={${key}}`);
  }

  #keyFrom(getKey: t.Node): Text {
    const item = this.#itemAlias();
    if (isExpressionArrow(getKey) && getKey.params.length === 1) {
      // `(row) => row.id` is the common case, and reads best as `item.id`.
      const [parameter] = getKey.params;
      const root =
        isPath(getKey.body) && evaluatedIn(getKey.body).findLast((each) => each.start === getKey.body.start);
      if (
        root &&
        root.type === 'Identifier' &&
        parameter?.type === 'Identifier' &&
        root.name === parameter.name
      )
        return [item, { start: root.end, end: getKey.body.end }];
    }
    const callee =
      this.hoist(getKey, 'keyOf') ?? (getKey.type === 'Identifier' ? getKey : ['(', getKey, ')']);
    return text`${callee}(${item})`;
  }
}

/** The child in braces that is all of an element's content. */
export function onlyExpression({ children }: t.JSXElement): t.JSXExpressionContainer | undefined {
  const [child, other] = children.filter((each) =>
    each.type === 'JSXText' ? renderedText(each) : !commentOf(each),
  );
  return child?.type === 'JSXExpressionContainer' && !other ? child : undefined;
}

/** Whether a child function's parameters can be written as aliases. A key needs names for them. */
function isInlinable(node: t.Node, needsNames: boolean): node is t.ArrowFunctionExpression {
  if (!isExpressionArrow(node) || node.params.length > 2) return false;
  if (needsNames && node.params.some(({ type }) => type !== 'Identifier')) return false;
  return node.params
    .flatMap(evaluatedIn)
    .every(
      (part) =>
        /^(Identifier|Object(Pattern|Property)|ArrayPattern)$/.test(part.type) &&
        !('optional' in part && part.optional),
    );
}
