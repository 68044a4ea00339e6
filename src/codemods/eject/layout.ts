/** Breaks long generated code into lines, and indents the user's code for its new place. */
import type * as t from '@babel/types';
import { indentAt, VERBATIM } from '../../rewrite/indentation.ts';
import { forEachChild } from '../../syntax/ast.ts';
import { isJsx } from '../../syntax/jsx.ts';
import { endOf, startOf } from '../../syntax/ranges.ts';
import { type Draft, GENERATED, isCopy, textOf } from './draft.ts';
import { LineWriter } from './line-writer.ts';
import type { Style } from './style.ts';

const WIDTH = 100;
/** Code this short gains nothing from a break, however far right it starts. */
const SHORT = 24;

const WRAPS_JSX = /^(ReturnStatement|VariableDeclarator|(ArrowFunction|Conditional|Logical)Expression)$/;

function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children.sort((a, b) => startOf(a) - startOf(b) || endOf(b) - endOf(a));
}

export function layOut(draft: Draft, ast: t.File, source: string, style: Style): string {
  const layout = new Layout(draft, ast, source, style);
  layout.print(ast.program);
  return layout.writer.finish();
}

/** Changes only white space, and adds parentheses. */
class Layout {
  readonly writer: LineWriter;
  readonly #draft: Draft;
  readonly #source: string;
  readonly #unit: string;
  readonly #commentStarts: Map<number, number>;

  constructor(draft: Draft, { comments }: t.File, source: string, style: Style) {
    this.writer = new LineWriter(draft.code, style.newline);
    this.#draft = draft;
    this.#source = source;
    this.#unit = style.indent;
    this.#commentStarts = new Map(comments?.map((comment) => [endOf(comment), startOf(comment)]));
  }

  print(node: t.Node, isMoved = false): void {
    const { writer } = this;
    const start = startOf(node);
    // A shorthand property has two nodes in one place.
    if (start < writer.position) return;
    writer.copyTo(start);
    if (VERBATIM.test(node.type)) return writer.copyVerbatimTo(endOf(node));

    const outer = writer.shift;
    const origin = this.#draft.origins[start] ?? GENERATED;
    const followsCut = start > 0 && !isCopy(this.#draft, start - 1, start + 1);
    if (origin >= 0 && node.type !== 'JSXText' && node.type !== 'Program' && (isMoved || followsCut))
      writer.shift = { from: indentAt(this.#source, origin), to: writer.indent };
    if (!this.#printBroken(node)) for (const child of childrenOf(node)) this.#printChild(child, node);
    writer.copyTo(endOf(node));
    writer.shift = outer;
  }

  /** An element gets lines of its own if its tag is about to be broken, or if it is long and follows a `return` of ours. */
  #printChild(node: t.Node, parent: t.Node): void {
    if (node.type !== 'JSXElement' || node.extra?.parenthesized || !WRAPS_JSX.test(parent.type))
      return this.print(node);
    const { openingElement: opening } = node;
    this.writer.copyTo(this.#startWithComments(node));
    const isNewReturn =
      parent.type === 'ReturnStatement' && !isCopy(this.#draft, startOf(parent), startOf(parent) + 1);
    const isKept = !isNewReturn && isCopy(this.#draft, startOf(opening), endOf(opening));
    if (isKept || this.#fits(textOf(this.#draft.code, isNewReturn ? node : opening))) this.print(node);
    else this.#printWrapped(node, this.writer.indent);
  }

  /** Prints the children of a node that needs new line breaks, and says whether it is one. */
  #printBroken(node: t.Node): boolean {
    if (node.type === 'JSXOpeningElement') return this.#printOpening(node);
    if (!this.#isGenerated(node) || this.#fits(textOf(this.#draft.code, node))) return false;
    const { indent } = this.writer;
    switch (node.type) {
      case 'ConditionalExpression':
        this.#printChain(node, indent);
        return true;
      case 'LogicalExpression':
        if (!isJsx(node.right)) return false;
        this.print(node.left);
        this.#printWrapped(node.right, indent);
        return true;
      case 'ArrowFunctionExpression':
        for (const parameter of node.params) this.print(parameter);
        if (node.body.type === 'BlockStatement') this.#printOnLines(node.body.body, indent);
        else if (isJsx(node.body)) this.#printWrapped(node.body, indent);
        else this.#printOnLines([node.body], indent, /[)}]/.test(this.#draft.code.charAt(endOf(node))));
        return true;
      case 'CallExpression':
        return this.#printCall(node, indent);
      case 'ObjectExpression':
        return this.#printOnLines(node.properties, indent);
      case 'JSXExpressionContainer': {
        const isAttribute = this.#draft.code[startOf(node) - 1] === '=';
        const isBlock = isJsx(node.expression) || node.expression.type === 'ConditionalExpression';
        return isAttribute && isBlock && this.#printOnLines([node.expression], indent);
      }
      case 'JSXFragment':
        return this.#printFragment(node, indent);
      default:
        return false;
    }
  }

  #isGenerated(node: t.Node): boolean {
    const { code, origins } = this.#draft;
    const hasOperator = (left: t.Node, right: t.Node): boolean =>
      origins
        .slice(endOf(left), startOf(right))
        .some((origin, at) => origin < 0 && /[?&]/.test(code.charAt(endOf(left) + at)));
    if (node.type === 'ConditionalExpression') return hasOperator(node.test, node.consequent);
    if (node.type === 'LogicalExpression') return hasOperator(node.left, node.right);
    return origins[node.type === 'CallExpression' ? endOf(node) - 1 : startOf(node)] === GENERATED;
  }

  #fits(text: string): boolean {
    return !/[\r\n]/.test(text) && (text.length <= SHORT || this.writer.column + text.length <= WIDTH);
  }

  #printCall(call: t.CallExpression, indent: string): boolean {
    const { code } = this.#draft;
    this.print(call.callee);
    const [first] = call.arguments;
    const last = call.arguments.at(-1);
    if (!first || !last) return true;
    this.writer.copyTo(this.#startWithComments(first));

    // A function or an object at the end breaks by itself, and so does a call that is the only argument.
    const isHugged =
      /^(ArrowFunction|Object)Expression$/.test(last.type) ||
      (last === first && last.type === 'CallExpression');
    const hug = startOf(last.type === 'ArrowFunctionExpression' ? last.body : last);
    if (!this.#fits(code.slice(startOf(first), isHugged ? hug : endOf(call))))
      return this.#printOnLines(call.arguments, indent);
    for (const argument of call.arguments) this.print(argument);
    return true;
  }

  #printChain(node: t.ConditionalExpression, indent: string): void {
    const { test, consequent, alternate } = node;
    this.print(test);
    this.#printBranch(consequent, indent);
    if (
      alternate.type === 'ConditionalExpression' &&
      this.#isGenerated(alternate) &&
      !alternate.extra?.parenthesized
    )
      this.#printChain(alternate, indent);
    else this.#printBranch(alternate, indent);
  }

  #printBranch(node: t.Node, indent: string): void {
    const isBare = node.type === 'NullLiteral' || textOf(this.#draft.code, node) === 'undefined';
    if (isBare) this.print(node);
    else this.#printWrapped(node, indent);
  }

  /** On lines of its own in parentheses, with the comments before it. */
  #printWrapped(node: t.Node, indent: string): void {
    if (node.extra?.parenthesized) return void this.#printOnLines([node], indent);
    const { writer } = this;
    const start = this.#startWithComments(node);
    // The parenthesis stays on the operator's line.
    const gap = this.#draft.code.slice(writer.position, start).trimEnd();
    writer.copyTo(gap === '' ? start : writer.position + gap.length);
    writer.position = start;
    writer.write(gap === '' ? '(' : ' (');
    this.#printOnLines([node], indent);
    writer.write(')');
  }

  #startWithComments(node: t.Node): number {
    for (let start = startOf(node); ;) {
      let end = start;
      while (!this.#commentStarts.has(end) && /\s/.test(this.#draft.code.charAt(end - 1))) end--;
      const comment = this.#commentStarts.get(end);
      if (comment === undefined || comment < this.writer.position) return start;
      start = comment;
    }
  }

  /** Each node on a line of its own, one level in. */
  #printOnLines(nodes: t.Node[], indent: string, breaksAfter = true): boolean {
    const { writer } = this;
    for (const node of nodes) {
      const start = this.#startWithComments(node);
      writer.copyTo(start);
      writer.breakLine(indent + this.#unit);
      if (start < startOf(node)) {
        writer.copyTo(startOf(node));
        writer.breakLine(indent + this.#unit);
      }
      this.print(node, true);
    }
    if (breaksAfter && nodes.length > 0) {
      writer.skipSpaceBeforeBrace();
      writer.breakLine(indent);
    }
    return true;
  }

  /** A tag that gained or lost attributes is on one line, or has one for each. */
  #printOpening(node: t.JSXOpeningElement): boolean {
    const { writer } = this;
    const { code } = this.#draft;
    const head = [node.name, node.typeArguments ?? node.typeParameters ?? []].flat();
    const close = endOf(node) - (node.selfClosing ? 2 : 1);
    const parts = [head.at(-1) as t.Node, ...node.attributes];
    const gaps = parts.map((part, index) => ({ start: endOf(part), end: parts[index + 1]?.start ?? close }));
    if (gaps.every(({ start, end }) => isCopy(this.#draft, start - 1, end + 1))) return false;
    if (gaps.some((gap) => textOf(code, gap).trim() !== '')) return false;

    const { indent } = writer;
    const flat = parts.map((part) => textOf(code, part)).join(' ');
    const isFlat = node.attributes.length === 0 || this.#fits(`<${flat} />`);
    for (const part of head) this.print(part);
    for (const attribute of node.attributes) {
      writer.position = startOf(attribute);
      if (isFlat) writer.write(' ');
      else writer.breakLine(indent + this.#unit);
      this.print(attribute, true);
    }
    writer.position = close;
    if (!isFlat) writer.breakLine(indent);
    else if (node.selfClosing) writer.write(' ');
    return true;
  }

  /** A fragment that stands for a tag takes over the lines of that tag's children. */
  #printFragment({ children, closingFragment }: t.JSXFragment, indent: string): boolean {
    const { writer } = this;
    const { code, origins } = this.#draft;
    const [first] = children;
    const last = children.at(-1);
    if (!last || first?.type !== 'JSXText' || !/^[ \t]*[\r\n]/.test(textOf(code, first))) return false;
    writer.shift = { from: indentAt(this.#source, origins[startOf(first)] ?? 0), to: indent };
    for (const child of children) this.print(child);
    writer.copyTo(startOf(closingFragment));
    // A space at the end of a text's last line is rendered.
    if (last.type !== 'JSXText' || /[\r\n][ \t]*$/.test(textOf(code, last))) writer.breakLine(indent);
    return true;
  }
}
