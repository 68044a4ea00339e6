/** The unimported `<If>`, `<Choose>`, `<For>` and `<With>` of babel-plugin-jsx-control-statements. */
import type * as t from '@babel/types';
import { PRIMARY, UNARY } from '../../../emit/text/precedence.ts';
import { indentAt, indentUnitOf, startsLine } from '../../../rewrite/indentation.ts';
import { join, operand, type Text, text } from '../../../rewrite/text.ts';
import { isIdentifierName, unwrap } from '../../../syntax/ast.ts';
import {
  isBlank,
  isWhitespace,
  jsxName,
  rendersSomething,
  variableName,
  writtenValue,
} from '../../../syntax/jsx.ts';
import { contains, endOf, startOf } from '../../../syntax/ranges.ts';
import { thisOwner } from '../../../syntax/scope.ts';
import {
  allowAttributes,
  convertBranch,
  isNamed,
  requireExpression,
  tagName,
} from '../toolkit/control-tags.ts';
import type { Dialect, ElementPath, Migration } from '../toolkit/migration.ts';
import { contentOf, findAttribute } from '../toolkit/nodes.ts';

/**
 * The element that a control statement was converted to, and the directive that it got. An enclosing statement may add
 * its directive to the same element.
 */
interface Host {
  element: t.JSXElement;
  directive?: 'for' | 'let';
}

/** A statement that was left, or that became an expression, has no host. */
type Hosts = Map<t.Node, Host | undefined>;

type Convert = (migration: Migration, path: ElementPath, hosts: Hosts) => Host | undefined;

const STATEMENTS = new Map<string, Convert>([
  ['If', convertIf],
  ['Choose', convertChoose],
  ['For', convertFor],
  ['With', convertWith],
]);

const PARENTS = new Map([
  ['Else', 'If'],
  ['When', 'Choose'],
  ['Otherwise', 'Choose'],
]);

export const controlStatements: Dialect = (migration) => {
  const hosts: Hosts = new Map();
  for (const path of migration.elements) {
    const name = migration.undeclaredTag(path) ?? '';
    const parent = PARENTS.get(name);
    if (parent && !isNamed(path.parent?.node, parent)) {
      migration.report(path.node, `<${name}> must be a direct child of <${parent}>.`);
    }
    const convert = STATEMENTS.get(name);
    if (!convert) continue;
    hosts.set(path.node, undefined);
    migration.attempt(path.node, () => hosts.set(path.node, convert(migration, path, hosts)));
  }
};

function convertIf(migration: Migration, { node }: ElementPath): Host {
  allowAttributes(migration, node, ['condition', 'key']);
  convertBranch(migration, node, 'If', 'condition');
  const [separator, repeat] = node.children.filter((child) => isNamed(child, 'Else')) as t.JSXElement[];
  if (!separator || !node.closingElement) return { element: node };
  if (repeat) migration.refuse(repeat, 'An <If> can have only one <Else />.');
  if (separator.children.some(rendersSomething)) {
    migration.refuse(
      separator,
      'The children of this <Else> were never rendered. Put them after an <Else />.',
    );
  }

  // Our <If> drops the spaces before its <Else>, and the original renders them.
  const before = node.children.slice(0, node.children.indexOf(separator));
  const last = before.findLast(rendersSomething);
  const content = { start: endOf(node.openingElement), end: startOf(separator) };
  if (last && isWhitespace(last)) migration.replace(content, text`<>${content}</>`);

  encloseElse(migration, separator, node.closingElement);
  return { element: node };
}

/** Puts `<Else>` around what follows an `<Else />`. Where that has lines of its own, they move one level in. */
function encloseElse(migration: Migration, separator: t.Node, closing: t.Node): void {
  const { source } = migration;
  const tag = migration.tag('Else');
  const rest = { start: endOf(separator), end: startOf(closing) };
  const [, before, lines] =
    /^([ \t]*[\r\n][ \t\r\n]*)(.*?[^ \t\r\n])[ \t]*[\r\n][ \t\r\n]*$/s.exec(
      source.slice(rest.start, rest.end),
    ) ?? [];
  if (!before || !lines || !startsLine(source, separator)) {
    return migration.replace({ ...rest, start: startOf(separator) }, text`<${tag}>${rest}</${tag}>`);
  }
  const content = { start: rest.start + before.length, end: rest.start + before.length + lines.length };
  const unit = indentUnitOf(source);
  // Some write the <Else /> level with its <If>.
  const pad = indentAt(source, startOf(separator)) === indentAt(source, startOf(closing)) ? unit : '';
  migration.replace(
    { start: startOf(separator), end: content.end },
    text`${pad}<${tag}>${`\n${pad}${unit}`}${content}${`\n${pad}`}</${tag}>`,
  );
}

function convertChoose(migration: Migration, { node }: ElementPath): Host {
  allowAttributes(migration, node, ['key']);
  migration.renameTag(node, migration.tag('Switch'));
  for (const child of node.children.filter((each) => !isBlank(each))) {
    const isWhen = isNamed(child, 'When');
    if (child.type !== 'JSXElement' || !(isWhen || isNamed(child, 'Otherwise'))) {
      migration.refuse(child, 'Only <When> and <Otherwise> can stand in a <Choose>.');
    }
    allowAttributes(migration, child, isWhen ? ['condition', 'key'] : ['key']);
    // The original never reads a branch's key.
    const key = findAttribute(child, 'key');
    if (key) migration.removeAttribute(key);
    convertBranch(migration, child, isWhen ? 'Case' : 'Default', isWhen ? 'condition' : undefined);
  }
  return { element: node };
}

function convertFor(migration: Migration, path: ElementPath, hosts: Hosts): Host | undefined {
  const { node } = path;
  allowAttributes(migration, node, ['each', 'index', 'of', 'body', 'key']);
  const source = requireExpression(migration, node, 'of').value;
  const map = (values: Text): undefined =>
    void migration.replaceWithExpression(path, text`${operand(source, PRIMARY)}.map(${values})`);
  const [only, ...others] = node.children.filter(rendersSomething);

  if (findAttribute(node, 'body')) {
    if (only) migration.refuse(only, 'The children of a <For> with a body were never rendered. Remove them.');
    const body = requireExpression(migration, node, 'body').value;
    return map([operand(body), mayUseThis(body, path) ? ', this' : '']);
  }

  const index = readAlias(migration, path, 'index');
  const item = readAlias(migration, path, 'each') ?? migration.freshName('_');
  const aliases = index ? `${item}, ${index}` : item;
  // Its result may have a key, which a fragment around it would hide.
  if (only?.type === 'JSXExpressionContainer' && others.length === 0) {
    return map(text`(${aliases}) => ${operand(only.expression)}`);
  }
  const header = text`${index ? `(${aliases})` : aliases} in ${operand(source, UNARY)}`;
  return applyDirective(migration, node, hosts, 'for', header, aliases.split(/[^\w$]+/));
}

/**
 * Reads the variable name in `each="item"` or `index="i"`. If the attribute is missing, the old plugin names the
 * parameter `each` or `index`, which hides an outer variable of that name.
 */
function readAlias(migration: Migration, { node }: ElementPath, name: string): string | undefined {
  const attribute = findAttribute(node, name);
  if (!attribute) {
    const isUsed = migration.paths.some(
      (path) => variableName(path) === name && contains(contentOf(node), path.node),
    );
    return isUsed ? name : undefined;
  }
  const alias = attribute.value?.type === 'StringLiteral' ? attribute.value.value.trim() : '';
  const isValid = isIdentifierName(alias) || /^[{[]/.test(alias);
  return isValid ? alias : migration.refuse(attribute, `${name} must be a name in quotes.`);
}

/** The original hands its own `this` to the body. In a function component there is none. */
function mayUseThis(body: t.Node, path: ElementPath): boolean {
  const owner = thisOwner(path);
  const isComponent = owner?.type === 'FunctionDeclaration' && /^[A-Z]/.test(owner.id?.name ?? '');
  return !!owner && !isComponent && unwrap(body).type !== 'ArrowFunctionExpression';
}

function convertWith(migration: Migration, { node }: ElementPath, hosts: Hosts): Host {
  const entries = new Map<string, Text>();
  for (const entry of node.openingElement.attributes) {
    const name = entry.type === 'JSXAttribute' ? jsxName(entry.name) : '';
    const value = entry.type === 'JSXAttribute' && writtenValue(entry);
    if (!value || !isIdentifierName(name)) migration.refuse(entry, '<With> takes only name={value}.');
    if (name === 'key')
      migration.refuse(entry, 'On <With>, key is both a variable and a key. Rename or move it.');
    const isText = entry.type === 'JSXAttribute' && entry.value === value && value.type === 'StringLiteral';
    entries.set(name, text`${name}: ${isText ? JSON.stringify(value.value) : operand(value)}`);
  }
  const object = text`{ ${join([...entries.values()], ', ')} }`;
  return applyDirective(migration, node, hosts, 'let', object, [...entries.keys()]);
}

/** Puts the directive on the statement's only element if that means the same, else on a fragment. */
function applyDirective(
  migration: Migration,
  node: t.JSXElement,
  hosts: Hosts,
  directive: 'for' | 'let',
  value: Text,
  names: string[],
): Host {
  const attribute = text`${migration.directive(directive)}={${value}}`;
  const [only, ...others] = node.children.filter(rendersSomething);
  if (only?.type === 'JSXElement' && others.length === 0 && !migration.file.uses.has(only)) {
    const host = hosts.has(only) ? hosts.get(only) : { element: only };
    // Two nested statements can share an element only as a loop around an x-let, because that is the order in which the
    // compiler applies them.
    const fits = !host?.directive || (directive === 'for' && host.directive === 'let');
    if (host && fits && !names.includes(tagName(host.element).split('.')[0] as string)) {
      migration.addAttribute(host.element, attribute);
      migration.replace(node, only);
      return { element: host.element, directive };
    }
  }
  const { name, attributes } = node.openingElement;
  const last = attributes.at(-1);
  migration.renameTag(node, migration.imported('react', 'Fragment'));
  if (last) migration.replace({ start: endOf(name), end: endOf(last) }, [' ', attribute]);
  return { element: node, directive };
}
