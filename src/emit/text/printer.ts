/** Prints code as text. The user's nodes are copied from the source, with the edits inside them applied. */
import type * as t from '@babel/types';
import {
  type Code,
  type Commented,
  type Compilation,
  type Constant,
  type Edit,
  type Hole,
  isGenerated,
  type ObjectCode,
  parseTemplate,
  REMOVED,
  type Template,
} from '../../compiler/index.ts';
import { closest, isIdentifierName, type Path } from '../../syntax/ast.ts';
import { endOf, type Range, startOf } from '../../syntax/ranges.ts';
import { firstIndex } from '../../syntax/search.ts';
import { parenthesesInPattern } from '../pattern.ts';
import { Output } from './output.ts';
import { ASSIGNMENT, precedenceIn, precedenceOf, PRIMARY, SEQUENCE, STATEMENT_START } from './precedence.ts';
import { printJsx } from './print-jsx.ts';
import { type Insertion, placeConstant } from './statements.ts';

export class Printer {
  readonly output: Output;
  /** The source that generated text is attributed to. */
  origin: Range = { start: 0, end: 0 };

  readonly #edits: Edit[];
  readonly #constants: (Constant & Insertion)[];
  readonly #replacements: Map<t.Node, Code>;
  /** The length of the output at the last place where a leading `{` or `function` would be misread. */
  #statementStart = -1;

  constructor(source: string, { edits, constants }: Pick<Compilation, 'edits' | 'constants'>) {
    this.output = new Output(source);
    this.#constants = constants
      .map((constant) => ({ ...constant, ...placeConstant(source, constant) }))
      .sort((a, b) => a.at - b.at);
    this.#edits = edits.toSorted(
      ({ path: a }, { path: b }) => startOf(a.node) - startOf(b.node) || endOf(b.node) - endOf(a.node),
    );
    this.#replacements = new Map(edits.map(({ path, code }) => [path.node, code]));
  }

  write(text: string): void {
    this.output.write(text, this.origin);
  }

  /** Copies a range of the source, applying the edits that lie within it, but for that of the node `kept`. */
  splice(start: number, end: number, kept?: t.Node): void {
    let position = start;
    for (let edit = this.#nextEdit(start, end, kept); edit; edit = this.#nextEdit(position, end)) {
      this.#copy(position, startOf(edit.path.node), start, end);
      this.blamed(edit.path.node, () => this.#printEdit(edit));
      position = endOf(edit.path.node);
    }
    this.#copy(position, end, start, end);
  }

  /** Copies a stretch that has no edits, and adds the constants that go there if their block is within `start` to `end`. */
  #copy(from: number, to: number, start: number, end: number): void {
    const constants = this.#constants;
    let position = from;
    let index = firstIndex(constants.length, (each) => (constants[each] as Insertion).at >= from);
    for (let next = constants[index]; next && next.at <= to; next = constants[++index]) {
      const { at, before, name, value, body } = next;
      if (at === start || at === end) continue;
      this.output.copy(position, (position = at));
      this.blamed(value.type === 'blamed' ? value.origin : body.node, () => {
        this.write(`${before}const ${name.name} = `);
        this.print(value);
        this.write(';');
      });
    }
    this.output.copy(position, to);
  }

  /** Prints an expression, in parentheses if its precedence is below `minimum`. */
  print(code: Code, minimum = ASSIGNMENT): void {
    switch (code.type) {
      case 'template':
        return this.#printTemplate(code, minimum);
      case 'name':
        return this.write(code.name);
      case 'literal':
        return this.write(JSON.stringify(code.value));
      case 'object':
        return this.#printObject(code);
      case 'jsx':
        return printJsx(this, code);
      case 'blamed':
        return this.blamed(code.origin, () => this.print(code.code, minimum));
      case 'commented':
        return this.#printCommented(code, minimum);
      case 'original':
        return this.#printOriginal(code.node, minimum);
      default:
        return this.#printNode(code, minimum);
    }
  }

  /** Whether the code is printed as JSX, which needs no braces as a child. */
  isJsx(code: Code): boolean {
    if (code.type === 'blamed') return this.isJsx(code.code);
    if (isGenerated(code)) return code.type === 'jsx';
    const replacement = this.#replacements.get(code);
    return replacement ? this.isJsx(replacement) : code.type.startsWith('JSX');
  }

  blamed(origin: Range, print: () => void): void {
    const outer = this.origin;
    this.origin = origin;
    print();
    this.origin = outer;
  }

  #nextEdit(start: number, end: number, kept?: t.Node): Edit | undefined {
    const edits = this.#edits;
    let index = firstIndex(edits.length, (at) => startOf((edits[at] as Edit).path.node) >= start);
    // An edit can start at the same offset as the range and still be larger, as an edit of `a in b` is when we print
    // `a`. Such edits are skipped.
    for (let edit = edits[index]; edit && startOf(edit.path.node) < end; edit = edits[++index]) {
      if (endOf(edit.path.node) <= end && edit.path.node !== kept) return edit;
    }
    return undefined;
  }

  #printEdit({ path, code }: Edit): void {
    const { node, parent, key } = path as Path & { parent: Path };
    if (code === REMOVED) return;
    if (this.isJsx(code)) return this.print(code);
    if (parent.node.type === 'JSXAttribute') return this.#enclose('{', '}', () => this.print(code));

    // JSX can touch a keyword, as in `return<a />`.
    const { source } = this.output;
    if (/\w/.test(source.charAt(startOf(node) - 1))) this.write(' ');
    const isEnclosed = !!node.extra?.parenthesized;
    if (
      !isEnclosed &&
      /^(ArrowFunctionExpression|ExpressionStatement|ExportDefaultDeclaration)$/.test(parent.node.type)
    ) {
      this.#statementStart = this.output.code.length;
    }
    // In the head of a `for`, a bare `in` would end the expression.
    const isInHead = closest(
      path,
      (each) => each.key === 'init' && each.parent?.node.type === 'ForStatement',
    );
    if (isInHead && !isEnclosed) this.#enclose('(', ')', () => this.print(code));
    else this.print(code, isEnclosed ? SEQUENCE : precedenceIn(parent.node, key));
  }

  /** A comment keeps the line breaks around it. One such as `@ts-expect-error` speaks for the next line. */
  #printCommented({ comments, code }: Commented, minimum: number): void {
    const { source } = this.output;
    const breakAt = (pattern: RegExp, offset: number): string | undefined => {
      pattern.lastIndex = offset;
      return pattern.exec(source)?.[1];
    };
    this.write(breakAt(/(?<=(\r?\n[ \t]*)\{)/y, startOf(comments[0] as t.Node)) ?? '');
    for (const comment of comments) {
      this.output.copy(startOf(comment), endOf(comment));
      this.write(breakAt(/\}[ \t]*((?:\r\n?|\n)[ \t]*)/y, endOf(comment)) ?? ' ');
    }
    this.print(code, minimum);
  }

  #printNode(node: t.Node, minimum: number): void {
    const replacement = this.#replacements.get(node);
    if (replacement) return this.blamed(node, () => this.print(replacement, minimum));
    this.#printOriginal(node, minimum);
  }

  #printOriginal(node: t.Node, minimum: number): void {
    const copy = (): void => this.splice(startOf(node), endOf(node), node);
    if (precedenceOf(node) < minimum || this.#wouldStartStatement(node)) this.#enclose('(', ')', copy);
    else copy();
  }

  #wouldStartStatement(node: t.Node): boolean {
    if (this.#statementStart !== this.output.code.length) return false;
    STATEMENT_START.lastIndex = startOf(node);
    return STATEMENT_START.test(this.output.source);
  }

  #printTemplate({ strings, holes }: Template, minimum: number): void {
    const parsed = parseTemplate(strings);
    const needsParentheses = precedenceOf(parsed.root) < minimum;
    if (needsParentheses) this.write('(');
    strings.forEach((text, index) => {
      this.write(text);
      if (index === holes.length) return;
      const slot = parsed.holes[index];
      if (slot?.key === 'body') this.#statementStart = this.output.code.length;
      if (slot?.key === 'params')
        return this.#printList(holes[index] as Hole, (part) => this.#printParameter(part));
      const needed = slot?.parent ? precedenceIn(slot.parent.node, slot.key) : PRIMARY;
      this.#printList(holes[index] as Hole, (part) => this.print(part, needed));
    });
    if (needsParentheses) this.write(')');
  }

  #printList(hole: Hole, print: (part: Code) => void): void {
    if (!Array.isArray(hole)) return print(hole);
    hole.forEach((part, index) => {
      if (index > 0) this.write(', ');
      print(part);
    });
  }

  #printParameter(parameter: Code): void {
    if (isGenerated(parameter)) return this.print(parameter);
    let position = startOf(parameter);
    for (const parenthesis of parenthesesInPattern(this.output.source, parameter)) {
      this.splice(position, parenthesis);
      position = parenthesis + 1;
    }
    this.splice(position, endOf(parameter));
  }

  #printObject({ entries }: ObjectCode): void {
    if (entries.length === 0) return this.write('{}');
    entries.forEach(({ key, value, spelledAt, origin = this.origin }, index) => {
      this.write(index === 0 ? '{ ' : ', ');
      this.blamed(origin, () => {
        if (key !== undefined && isIdentifierName(key)) this.output.echo(key, spelledAt);
        if (key === undefined) this.write('...');
        else this.write(`${isIdentifierName(key) ? key : JSON.stringify(key)}: `);
        this.print(value);
      });
    });
    this.write(' }');
  }

  #enclose(open: string, close: string, print: () => void): void {
    this.write(open);
    print();
    this.write(close);
  }
}
