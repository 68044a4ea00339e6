/** One file as a dialect sees it: questions about the source, and a record of the changes to make. */
import type * as t from '@babel/types';
import {
  type DirectiveUse,
  type File,
  readDirectives,
  type ResolvedOptions,
  type TagName,
  TAGS_MODULE,
} from '../../../compiler/index.ts';
import { startsLine } from '../../../rewrite/indentation.ts';
import { allPaths } from '../../../rewrite/paths.ts';
import type { Imported, Replacement, Text } from '../../../rewrite/text.ts';
import type { Path } from '../../../syntax/ast.ts';
import { isElement, jsxName } from '../../../syntax/jsx.ts';
import { type External, traceExternal } from '../../../syntax/trace.ts';
import { parseFile } from '../../../syntax/parse.ts';
import { endOf, type Range, startOf } from '../../../syntax/ranges.ts';
import type { Scopes } from '../../../syntax/scope.ts';
import type { Problem } from '../../codemod.ts';

/** The same object for every file of a run. */
export interface Run {
  options: ResolvedOptions;
  sources: Map<string, string>;
}

export type Dialect = (migration: Migration, run: Run) => void;

export type ElementPath = Path<t.JSXElement>;

/** The edits that convert one construct. They are made together or not at all. */
export interface Change {
  node: t.Node;
  edits: Replacement[];
}

/** Identifies a node across parses of one source. */
export const placeOf = (node: t.Node): string => `${startOf(node)}-${endOf(node)}`;

class Refusal extends Error {}

export class Migration {
  readonly source: string;
  readonly filename: string;
  readonly options: ResolvedOptions;
  readonly ast: t.File;
  /** The compiler's view of the source as it is written. */
  readonly file: File;
  readonly scopes: Scopes;
  /** Each element comes after those inside it. */
  readonly elements: ElementPath[];

  readonly changes: Change[] = [];
  readonly problems: Problem[] = [];
  /** The modules whose imports go if nothing uses them afterwards. */
  readonly released = new Set<string>();
  readonly #barred: ReadonlySet<string>;
  #change: Change | undefined;
  #paths: Path[] | undefined;

  /** `barred` holds the places of nodes whose attempts must fail. */
  constructor(source: string, filename: string, options: ResolvedOptions, barred = new Set<string>()) {
    this.#barred = barred;
    this.source = source;
    this.filename = filename;
    this.options = options;
    this.ast = parseFile(source, filename);
    this.file = readDirectives(this.ast.program, options, { filename });
    this.scopes = this.file.scopes;
    this.elements = this.file.survey.jsx.filter(isElement);
  }

  /** Every built-in directive of the file. */
  get directives(): DirectiveUse[] {
    return this.elements.flatMap(({ node }) => this.file.directivesOf(node));
  }

  /** Every node of the file, parents first. */
  get paths(): Path[] {
    return (this.#paths ??= allPaths(this.file.root));
  }

  /** The import or global that an expression or a tag's name stands for. */
  external(node: t.Node, at: Path): External | undefined {
    return traceExternal(this.scopes, node, at);
  }

  /** The tag's name, such as `Switch.Case`, unless the file declares or imports it. */
  undeclaredTag(path: ElementPath): string | undefined {
    const name = jsxName(path.node.openingElement.name);
    return this.scopes.resolve(name.split('.')[0] as string, path) ? undefined : name;
  }

  /** `x-if` for `if`, with the project's prefix. */
  directive(name: string): string {
    return `${this.options.prefix}-${name}`;
  }

  /** A name that occurs nowhere in the file. */
  freshName(hint: string): string {
    return this.file.names.fresh(hint).name;
  }

  /**
   * Stands for a module's export in the text of an edit. Its local name is chosen later, and the import is added only
   * if the edit is kept.
   */
  imported(module: string, imported: string): Imported {
    return { module, imported };
  }

  tag(name: TagName): Imported {
    return this.imported(TAGS_MODULE, name);
  }

  removeUnusedImports(module: string): void {
    this.released.add(module);
  }

  /**
   * Makes the edits of `convert` one change. It is dropped if `convert` refuses, or if the compiler finds a new
   * error within `node`. Returns whether `convert` got through.
   */
  attempt(node: t.Node, convert: () => void): boolean {
    if (this.#barred.has(placeOf(node))) return false;
    const outer = this.#change;
    const change = (this.#change = { node, edits: [] });
    try {
      convert();
      this.changes.push(change);
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    } finally {
      this.#change = outer;
    }
  }

  /** Reports a problem and ends the current attempt. */
  refuse(node: t.Node, message: string): never {
    this.report(node, message);
    throw new Refusal(message);
  }

  report(node: t.Node, message: string): void {
    const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
    this.problems.push({ message, loc: { line, column } });
  }

  /** `text` may hold the range itself, to wrap it. Comments that it leaves out are put before it. */
  replace(range: Range, text: Text): void {
    if (!this.#change) throw new Error('An edit must be made inside attempt().');
    this.#change.edits.push({ start: startOf(range), end: endOf(range), text });
  }

  renameTag({ openingElement, closingElement }: t.JSXElement, name: Text): void {
    this.replace(openingElement.name, name);
    if (closingElement) this.replace(closingElement.name, name);
  }

  addAttribute({ openingElement: opening }: t.JSXElement, attribute: Text): void {
    const last = opening.attributes.at(-1) ?? opening.typeArguments ?? opening.typeParameters ?? opening.name;
    const rest = { start: endOf(last), end: endOf(opening) };
    this.replace(rest, [startsLine(this.source, last) ? '\n' : ' ', attribute, rest]);
  }

  /** Takes the space before it too, unless that ends a line comment. */
  removeAttribute(attribute: t.Node): void {
    let start = startOf(attribute);
    while (/\s/.test(this.source.charAt(start - 1))) start--;
    const endsComment = this.ast.comments?.some(
      (comment) => comment.type === 'CommentLine' && startOf(comment) < start && endOf(comment) >= start,
    );
    this.replace({ start: endsComment ? startOf(attribute) : start, end: endOf(attribute) }, '');
  }

  /** Puts an expression in an element's place, with the braces or parentheses that the place needs. */
  replaceWithExpression({ node, parent, key }: Path, expression: Text): void {
    const needsBraces = key === 'children' || parent?.node.type === 'JSXAttribute';
    const isEnclosed = node.extra?.parenthesized || parent?.node.type === 'JSXExpressionContainer';
    if (needsBraces) this.replace(node, ['{', expression, '}']);
    else this.replace(node, isEnclosed ? expression : ['(', expression, ')']);
  }
}
