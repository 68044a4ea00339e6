/** Builds Babel nodes from code. The user's nodes are reused, with the edits inside them applied. */
import type * as t from '@babel/types';
import {
  type Attribute,
  type Code,
  type Constant,
  type Edit,
  type Hole,
  holeIndex,
  isGenerated,
  type Jsx,
  type Literal,
  parseTemplate,
} from '../../compiler/index.ts';
import { isIdentifierName } from '../../syntax/ast.ts';
import { convertToPattern } from '../pattern.ts';
import { areSeparate, replaceChild } from './tree.ts';

const NOT_COPIED = new Set(['type', 'start', 'end', 'loc', 'range', 'extra', 'errors', 'comments']);

export class NodeBuilder {
  mayRepeatNodes = false;
  /** The user's nodes in the edit that is being built. */
  #used: t.Node[] = [];
  readonly #replacements = new Map<t.Node, t.Node>();
  #loc: t.Node['loc'];

  apply({ path: { node, parent, key, index }, code }: Edit): void {
    this.#used = [];
    const built = this.#blamed(node, () => this.#build(code));
    this.mayRepeatNodes ||= !areSeparate(this.#used, node);
    this.#replacements.set(node, built);
    if (built !== node && (node.leadingComments || node.trailingComments)) {
      Object.assign(built, {
        leadingComments: node.leadingComments,
        trailingComments: node.trailingComments,
      });
      node.leadingComments = node.trailingComments = undefined;
    }
    if (!parent) return;
    const isAttributeValue = parent.node.type === 'JSXAttribute';
    replaceChild(parent.node, key, index, isAttributeValue ? this.#container(built) : built);
  }

  declare({ name, value, body, after }: Constant): void {
    const statements = (body.node as t.BlockStatement).body;
    const declaration = this.#blamed(body.node, () => {
      const declarator = this.#node({
        type: 'VariableDeclarator',
        id: this.#build(name) as t.Identifier,
        init: this.#expression(value),
      });
      return this.#node({
        type: 'VariableDeclaration',
        kind: 'const',
        declarations: [declarator] as t.VariableDeclarator[],
      });
    });
    statements.splice(statements.indexOf(after as t.Statement) + 1, 0, declaration);
  }

  /** Copies a node of a parsed template, with its holes filled. */
  fill(template: t.Node, holes: Hole[]): t.Node | t.Node[] {
    const index = holeIndex(template);
    const hole = index < 0 ? undefined : holes[index];
    if (hole) return Array.isArray(hole) ? hole.map((part) => this.#build(part)) : this.#build(hole);

    const copy: Record<string, unknown> = { type: template.type, loc: this.#loc };
    for (const key in template) {
      if (NOT_COPIED.has(key)) continue;
      const value = template[key as keyof t.Node] as t.Node | (t.Node | null)[] | null;
      if (Array.isArray(value)) copy[key] = this.#fillList(value, holes);
      else if (typeof value !== 'function') copy[key] = value?.type ? this.fill(value, holes) : value;
    }
    const node = copy as unknown as t.Node;
    if (node.type === 'ArrowFunctionExpression') node.params.forEach(convertToPattern);
    return node;
  }

  #fillList(templates: (t.Node | null)[], holes: Hole[]): (t.Node | null)[] {
    const list = [];
    for (const template of templates) {
      const filled = template && this.fill(template, holes);
      if (Array.isArray(filled)) list.push(...filled);
      else list.push(filled);
    }
    return list;
  }

  #build(code: Code): t.Node {
    if (!isGenerated(code)) return this.#written(code);
    switch (code.type) {
      case 'template':
        return this.fill(parseTemplate(code.strings).root, code.holes) as t.Node;
      case 'name':
        return this.#node({ type: 'Identifier', name: code.name });
      case 'literal':
        return this.#literal(code.value);
      case 'object':
        return this.#node({
          type: 'ObjectExpression',
          properties: code.entries.map(({ key, value }) => this.#property(key, this.#expression(value))),
        });
      case 'jsx':
        return this.#jsx(code);
      case 'blamed':
        return this.#blamed(code.origin, () => this.#build(code.code));
      case 'original':
        this.#used.push(code.node);
        return code.node;
      case 'commented': {
        const node = this.#build(code.code);
        node.leadingComments = code.comments.flatMap((empty) => empty.innerComments ?? []);
        return node;
      }
    }
  }

  #written(node: t.Node): t.Node {
    // A tag's name can be used as an expression.
    if (node.type === 'JSXIdentifier') {
      return node.name === 'this'
        ? { type: 'ThisExpression', loc: node.loc }
        : { ...node, type: 'Identifier' };
    }
    if (node.type !== 'JSXMemberExpression') {
      if (node.type !== 'JSXText') this.#used.push(node);
      return this.#replacements.get(node) ?? node;
    }
    const property: t.Identifier = { ...node.property, type: 'Identifier' };
    return {
      ...node,
      type: 'MemberExpression',
      object: this.#expression(node.object),
      property,
      computed: false,
    };
  }

  #literal(value: Literal['value']): t.Expression {
    if (typeof value === 'string') return this.#node({ type: 'StringLiteral', value });
    if (typeof value === 'number') return this.#node({ type: 'NumericLiteral', value });
    return this.#node(value === null ? { type: 'NullLiteral' } : { type: 'BooleanLiteral', value });
  }

  #property(name: string | undefined, value: t.Expression): t.ObjectProperty | t.SpreadElement {
    if (name === undefined) return this.#node({ type: 'SpreadElement', argument: value });
    const key = isIdentifierName(name) ? this.#expression({ type: 'name', name }) : this.#literal(name);
    return this.#node({ type: 'ObjectProperty', key, value, computed: false, shorthand: false });
  }

  #jsx({ tag, attributes, children: parts }: Jsx): t.JSXElement | t.JSXFragment {
    const children: t.JSXElement['children'] = [];
    for (const part of parts) {
      // If the tree is printed as JSX again, texts that only now touch must not merge.
      if (part.type === 'JSXText' && children.at(-1)?.type === 'JSXText') {
        children.push({ type: 'JSXExpressionContainer', expression: { type: 'JSXEmptyExpression' } });
      }
      children.push(this.#container(this.#build(part)));
    }
    // The user's node is kept, and with it the paths that Babel has cached below it.
    if (tag?.type === 'JSXFragment') return Object.assign(tag, { children });
    if (!tag) {
      const openingFragment = this.#node({ type: 'JSXOpeningFragment' });
      const closingFragment = this.#node({ type: 'JSXClosingFragment' });
      return this.#node({ type: 'JSXFragment', openingFragment, closingFragment, children });
    }

    const built = attributes.map((entry) => this.#attribute(entry));
    if (tag.type === 'JSXElement') {
      tag.openingElement.attributes = built;
      return Object.assign(tag, { children });
    }
    const name = (): t.JSXIdentifier => this.#node({ type: 'JSXIdentifier', name: tag.name });
    const selfClosing = children.length === 0;
    return this.#node({
      type: 'JSXElement',
      openingElement: this.#node({ type: 'JSXOpeningElement', name: name(), attributes: built, selfClosing }),
      closingElement: selfClosing ? null : this.#node({ type: 'JSXClosingElement', name: name() }),
      children,
    });
  }

  #attribute(entry: Attribute): t.JSXAttribute | t.JSXSpreadAttribute {
    if (entry.type !== 'attribute') return this.#written(entry) as typeof entry;
    return this.#blamed(entry.origin, () => {
      const expression = this.#expression(entry.value);
      if (entry.name === undefined) return this.#node({ type: 'JSXSpreadAttribute', argument: expression });
      return this.#node({
        type: 'JSXAttribute',
        name: this.#node({ type: 'JSXIdentifier', name: entry.name }),
        value: this.#node({ type: 'JSXExpressionContainer', expression }),
      });
    });
  }

  /** The node as a JSX child or attribute value: in braces, unless it is JSX. */
  #container(node: t.Node): t.JSXElement['children'][number] {
    if (node.type.startsWith('JSX')) return node as t.JSXElement;
    return this.#node({ type: 'JSXExpressionContainer', expression: node as t.Expression });
  }

  #expression(code: Code): t.Expression {
    return this.#build(code) as t.Expression;
  }

  #blamed<N>(origin: t.Node, build: () => N): N {
    const outer = this.#loc;
    this.#loc = origin.loc;
    const node = build();
    this.#loc = outer;
    return node;
  }

  #node<const N extends t.Node>(node: N): N {
    node.loc = this.#loc;
    return node;
  }
}
