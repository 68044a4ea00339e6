/** What directives describe their output in. The emitters turn it into Babel nodes or into text. */
import type * as t from '@babel/types';
import { isIdentifierName } from '../../syntax/ast.ts';
import { writtenValue } from '../../syntax/jsx.ts';

/** An expression: one of the user's nodes, or generated code with the user's nodes as holes. */
export type Code = t.Node | Generated;
export type Generated = Template | Name | Literal | ObjectCode | Jsx | Blamed | Commented | Original;

/** An array fills a list of arguments, parameters or elements. */
export type Hole = Code | Code[];

export interface Template {
  type: 'template';
  strings: readonly string[];
  holes: Hole[];
}

export interface Name {
  type: 'name';
  name: string;
}

export interface Literal {
  type: 'literal';
  value: string | number | boolean | null;
}

export interface ObjectCode {
  type: 'object';
  /** An entry with no key is spread. Type errors at a key are attributed to its `origin`. */
  entries: { key?: string; value: Code; origin?: t.Node; spelledAt?: number }[];
}

export interface Jsx {
  type: 'jsx';
  /** The user's element whose tags are kept, or the name of a generated one. A fragment has neither. */
  tag: t.JSXElement | t.JSXFragment | Name | undefined;
  attributes: Attribute[];
  children: Code[];
}

export type Attribute = t.JSXAttribute | t.JSXSpreadAttribute | GeneratedAttribute;

export interface GeneratedAttribute {
  type: 'attribute';
  /** An attribute with no name is a spread. */
  name: string | undefined;
  value: Code;
  origin: t.Node;
  /** Where the source has this very name, so that editors can find and rename it. */
  spelledAt?: number;
}

/** Source maps and type errors attribute the generated parts of `code` to `origin`. */
export interface Blamed {
  type: 'blamed';
  origin: t.Node;
  code: Code;
}

/** Code with the comments of the empty JSX children that stood before it. */
export interface Commented {
  type: 'commented';
  comments: t.JSXEmptyExpression[];
  code: Code;
}

/** A node as it is written, for where it is moved to. Anywhere else, the node stands for the edit that replaced it. */
export interface Original {
  type: 'original';
  node: t.Node;
}

/** An expression with holes: js`${test} ? ${body} : null`. The emitters add any parentheses that the holes need. */
export const js = (strings: readonly string[], ...holes: Hole[]): Template => ({
  type: 'template',
  strings,
  holes,
});

export const name = (text: string): Name => ({ type: 'name', name: text });

export const literal = (value: Literal['value']): Literal => ({ type: 'literal', value });

export const original = (node: t.Node): Original => ({ type: 'original', node });

/** `object.key`, or `object["key"]` where the key is no name. */
export const member = (object: Code, key: string): Code =>
  isIdentifierName(key) ? js(['', `.${key}`], object) : js`${object}[${literal(key)}]`;

export const NULL = literal(null);

/** In the place of a JSX child or a statement: nothing at all. */
export const REMOVED = name('');

/** The name `undefined` can be shadowed. */
export const UNDEFINED = js`void 0`;

/** An object literal of the fields that have a value. */
export function object(fields: Record<string, Code | undefined>): ObjectCode {
  const entries = Object.entries(fields).flatMap(([key, value]) => (value ? [{ key, value }] : []));
  return { type: 'object', entries };
}

export const arrow = (parameters: Code[], body: Code): Code => js`(${parameters}) => ${body}`;

export const call = (callee: Code, ...values: (Code | undefined)[]): Code =>
  js`${callee}(${values.filter((value) => value !== undefined)})`;

/** `body`, with each value evaluated once and known by its name. */
export function bind(names: Code[], values: Code[], body: Code): Code {
  return names.length === 0 ? body : call(arrow(names, body), ...values);
}

export const jsx = (tag: Jsx['tag'], attributes: Attribute[], children: Code[] = []): Jsx => ({
  type: 'jsx',
  tag,
  attributes,
  children,
});

export const attribute = (
  key: string | undefined,
  value: Code,
  origin: t.Node,
  spelledAt?: number,
): GeneratedAttribute => ({
  type: 'attribute',
  name: key,
  value,
  origin,
  spelledAt,
});

/** Attributes for the fields that have a value. */
export const attributesOf = (fields: Record<string, Code | undefined>, origin: t.Node): Attribute[] =>
  object(fields).entries.map(({ key, value }) => attribute(key, value, origin));

export const blame = (origin: t.Node, code: Code): Code =>
  code === REMOVED ? code : { type: 'blamed', origin, code };

export const commented = (comments: t.JSXEmptyExpression[], code: Code): Code =>
  comments.length === 0 ? code : { type: 'commented', comments, code };

/** Babel's node types start with a capital; ours do not. */
export const isGenerated = (code: Code): code is Generated => code.type.charCodeAt(0) >= 97;

/** An attribute's value as JavaScript. Line breaks in a string fold as in Babel; SWC and esbuild keep them. */
export function attributeCode(attribute: t.JSXAttribute): Code {
  const { value } = attribute;
  // Only a real line break is folded. One that is written as `&#10;` stays.
  const isFolded = value?.type === 'StringLiteral' && /\n/.test(String(value.extra?.raw ?? value.value));
  if (value?.type === 'StringLiteral')
    return literal(isFolded ? value.value.replace(/\n\s+/g, ' ') : value.value);
  return writtenValue(attribute) ?? literal(true);
}

/** Visits what generated code is made of. `origin` is given where a part stands for other source than the whole. */
export function forEachPart(code: Generated, visit: (part: Code, origin?: t.Node) => void): void {
  switch (code.type) {
    case 'template':
      for (const part of code.holes.flat()) visit(part);
      return;
    case 'jsx':
      for (const entry of code.attributes) {
        if (entry.type === 'attribute') visit(entry.value, entry.origin);
        else visit(entry);
      }
      for (const child of code.children) visit(child);
      return;
    case 'object':
      for (const { value, origin } of code.entries) visit(value, origin);
      return;
    case 'blamed':
      return visit(code.code, code.origin);
    case 'commented':
      return visit(code.code);
    case 'original':
      return visit(code.node);
  }
}
