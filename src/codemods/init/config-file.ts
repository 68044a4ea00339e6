/**
 * Edits a configuration written in JavaScript, TypeScript or JSON with comments.
 *
 * Each edit is a splice at a position that the parser gives, so all other text stays as it is. Libraries for this job
 * print a changed list anew: magicast joins its lines, and can move a comment from one plugin to another.
 */
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { startOfBody } from '../../emit/text/index.ts';
import { endOfLine } from '../../emit/text/statements.ts';
import { forEachChild, isFunction, rootOf, staticKey, unwrap } from '../../syntax/ast.ts';
import { isScript } from '../../syntax/extensions.ts';
import { variableName } from '../../syntax/jsx.ts';
import { isParseError, parseFile } from '../../syntax/parse.ts';
import { editText, endOf, insertAt, spanOf, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { quoted, type Style, styleOf } from '../../rewrite/style.ts';
import { allPaths } from '../../rewrite/paths.ts';
import { append, itemsOf, type List, prepend } from './insert.ts';

/** The file cannot be edited with certainty. The message says why. */
export class Unsafe extends Error {}

/** Functions that return the configuration which they are given, perhaps with additions. */
const WRAPPER = /^(define\w*Config|defineProject|with[A-Z]\w*)\b/;

export class ConfigFile {
  readonly #name: string;
  readonly #save: (text: string) => void;
  readonly #style: Style;
  #text: string;
  #ast: t.File;

  constructor(name: string, text: string, save: (text: string) => void) {
    this.#name = name;
    this.#save = save;
    this.#text = text;
    this.#ast = this.#parse();
    const style = styleOf(text, this.#ast.program);
    this.#style = isScript(name) ? style : { ...style, quote: '"' };
  }

  /** The whole of a JSON file, or what a module exports, as it is written. */
  get exported(): t.Node {
    const found = this.#ast.program.body.flatMap((statement) => {
      if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
      if (statement.type !== 'ExpressionStatement') return [];
      const { expression } = statement;
      if (!isScript(this.#name)) return expression;
      const isExport =
        expression.type === 'AssignmentExpression' && this.textOf(expression.left) === 'module.exports';
      return isExport ? expression.right : [];
    });
    const isEditedLater = (this.#text.match(/\bmodule\.exports\b/g) ?? []).length > 1;
    if (!found[0] || isEditedLater)
      throw new Unsafe('It does not export its configuration in one statement.');
    return found[0];
  }

  textOf(node: t.Node): string {
    return this.#text.slice(startOf(node), endOf(node));
  }

  quote(value: string): string {
    return quoted(value, this.#style.quote);
  }

  /** Whether a string or a name in the code matches. Comments do not count, nor does an import that is never used. */
  mentions(pattern: RegExp): boolean {
    const imports = this.#imports();
    const isUsed = (node: t.Node): boolean =>
      imports.every(({ source, local }) => source !== node || this.#usesOf(local).length > 1);
    return allPaths(rootOf(this.#ast.program)).some(({ node }) =>
      node.type === 'StringLiteral'
        ? pattern.test(node.value) && isUsed(node)
        : node.type === 'Identifier' && pattern.test(node.name),
    );
  }

  /** Imports a module's default export unless the file has it, and returns its name. */
  importDefault(module: string, hint: string): string {
    const imports = this.#imports();
    const known = imports.find(({ source }) => source.value === module);
    if (known) return known.local;
    let name = hint;
    while (this.#usesOf(name).length > 0) name += '_';

    const { body } = this.#ast.program;
    if (body.length === 0) throw new Unsafe('It is empty.');
    const { semicolon, newline } = this.#style;
    const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
    const source = this.quote(module);
    const line = `${isModule ? `import ${name} from ${source}` : `const ${name} = require(${source})`}${semicolon}`;
    const isImport = (node: t.Node): boolean =>
      node.type === 'ImportDeclaration' || /^(const|let|var) [^=]*= *require\(/.test(this.textOf(node));
    const last = body[body.findIndex((node) => !isImport(node)) - 1];
    const edit = last
      ? insertAt(endOfLine(this.#text, last), newline + line)
      : insertAt(startOfBody(this.#ast), line + newline + newline);
    this.#edit([edit]);
    return name;
  }

  /** Makes `export default a` into `export default wrapper(a)`. */
  wrapExport(wrapper: string): void {
    const { exported } = this;
    if (exported.type.endsWith('Declaration'))
      throw new Unsafe('It exports a declaration, not an expression.');
    this.#edit([insertAt(startOf(exported), `${wrapper}(`), insertAt(endOf(exported), ')')]);
  }

  /** The value at a path of keys in the configuration, or nothing if a key is certain to be missing. */
  get(keys: string[]): t.Node | undefined {
    return keys.reduce<t.Node | undefined>(
      (node, key) => node && this.#property(node, key),
      this.#follow(this.exported),
    );
  }

  /** The keys of the object at a path. */
  keysOf(keys: string[]): string[] {
    const object = this.get(keys);
    return (object ? this.#asObject(object).properties : []).map((each) => String(keyOf(each)));
  }

  /** Gives a key a value, and makes the objects on the way to it. */
  set(keys: string[], code: string): void {
    const old = this.get(keys);
    if (old) return this.textOf(old) === code ? undefined : this.#edit([{ ...spanOf(old), text: code }]);
    const parent = keys.slice(0, -1);
    if (!this.get(parent)) this.set(parent, '{}');
    const key = keys.at(-1) as string;
    const name = isScript(this.#name) && /^\w+$/.test(key) ? key : this.quote(key);
    this.append(this.#asObject(this.get(parent) as t.Node), `${name}: ${code}`);
  }

  /** Adds an item to the array at a path, which is made if it is missing. */
  addTo(keys: string[], code: string, place: 'first' | 'last'): void {
    const list = this.get(keys);
    if (!list) return this.set(keys, `[${code}]`);
    if (list.type !== 'ArrayExpression')
      throw new Unsafe(`Its ${keys.join('.') || 'export'} is not a plain list.`);
    if (place === 'last') this.append(list, code);
    else this.#edit(prepend(this.#text, list, code));
  }

  append(list: List, code: string): void {
    this.#edit(append(this.#text, list, code, this.#style.indent));
  }

  /** What the file exports, past any variable that holds it. */
  exportedValue(): t.Node {
    return this.#valueOf(this.exported);
  }

  #edit(edits: TextEdit[]): void {
    this.#text = editText(this.#text, edits);
    // This also makes sure that the result is valid.
    this.#ast = this.#parse();
    this.#save(this.#text);
  }

  #parse(): t.File {
    try {
      if (isScript(this.#name)) return parseFile(this.#text, this.#name);
      // JSON is read as an expression, which allows comments, trailing commas and the JSON5 of a .babelrc.
      const statement = { type: 'ExpressionStatement', expression: parseExpression(this.#text) };
      return { program: { type: 'Program', body: [statement] } } as unknown as t.File;
    } catch (error) {
      if (!isParseError(error)) throw error;
      throw new Unsafe(`It has a syntax error at line ${error.loc.line}, column ${error.loc.column + 1}.`);
    }
  }

  /** The file's `import a from 'b'` and `const a = require('b')`. */
  #imports(): { source: t.StringLiteral; local: string }[] {
    return allPaths(rootOf(this.#ast.program)).flatMap(({ node, parent }) => {
      if (node.type === 'ImportDefaultSpecifier')
        return { source: (parent?.node as t.ImportDeclaration).source, local: node.local.name };
      if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return [];
      if (node.init?.type !== 'CallExpression' || this.textOf(node.init.callee) !== 'require') return [];
      const [source] = node.init.arguments;
      return source?.type === 'StringLiteral' ? { source, local: node.id.name } : [];
    });
  }

  /** Each place that names a variable, its declaration included. */
  #usesOf(name: string) {
    const uses = allPaths(rootOf(this.#ast.program)).filter((path) => variableName(path) === name);
    // `{ plugins }` has two nodes in one place.
    return [...new Map(uses.map((path) => [startOf(path.node), path])).values()];
  }

  /** Looks through a variable, but only one that is used once. Any other use might change its value. */
  #valueOf(written: t.Node): t.Node {
    const node = unwrap(written);
    if (node.type !== 'Identifier') return node;
    const uses = this.#usesOf(node.name);
    const declarator = uses.find(({ key }) => key === 'id')?.parent?.node;
    const init = declarator?.type === 'VariableDeclarator' && declarator.init;
    return init && uses.length === 2 ? this.#valueOf(init) : node;
  }

  /** Also looks through `defineConfig(…)` and a function with one `return`. */
  #follow(written: t.Node): t.Node {
    const node = this.#valueOf(written);
    if (node.type === 'CallExpression' && WRAPPER.test(this.textOf(node.callee)) && node.arguments[0])
      return this.#follow(node.arguments[0]);
    if (!isFunction(node)) return node;
    if (node.body.type !== 'BlockStatement') return this.#follow(node.body);
    const returns = returnsIn(node.body);
    return returns.length === 1 && returns[0]?.argument ? this.#follow(returns[0].argument) : node;
  }

  #asObject(node: t.Node): t.ObjectExpression {
    if (node.type === 'ObjectExpression') return node;
    throw new Unsafe(`The configuration at line ${node.loc?.start.line} is computed, not a plain object.`);
  }

  #property(object: t.Node, key: string): t.Node | undefined {
    const item = object.type === 'ArrayExpression' && /^\d+$/.test(key) && object.elements[+key];
    if (item) return this.#follow(item);
    // A spread or a computed key may set any key, unless a later property overrides it.
    const last = itemsOf(this.#asObject(object)).findLast((each) => [key, undefined].includes(keyOf(each)));
    if (!last) return undefined;
    if (last.type === 'ObjectProperty' && keyOf(last) === key) return this.#valueOf(last.value);
    throw new Unsafe(`Line ${last.loc?.start.line} may set "${key}" in a way that cannot be followed.`);
  }
}

const keyOf = (node: t.Node): string | undefined =>
  node.type === 'ObjectProperty' || node.type === 'ObjectMethod'
    ? staticKey(node.key, node.computed)?.toString()
    : undefined;

/** The `return` statements of one function, without those of the functions inside it. */
function returnsIn(node: t.Node): t.ReturnStatement[] {
  if (node.type === 'ReturnStatement') return [node];
  const found: t.ReturnStatement[] = [];
  if (!isFunction(node)) forEachChild(node, (child) => found.push(...returnsIn(child)));
  return found;
}
