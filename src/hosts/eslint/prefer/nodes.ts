/** The parts of ESLint's syntax tree that prefer-directives reads. ESTree's own types have no JSX. */
import type { Rule } from 'eslint';

export type Node = Rule.Node;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export interface JsxElement {
  type: 'JSXElement';
  range: [number, number];
  openingElement: {
    name: { type: string; name?: string; range: [number, number] };
    typeArguments?: { range: [number, number] };
    attributes: { type: string; name?: Node }[];
  };
}

/** Widens a node's type to a string, for JSX and TypeScript nodes. */
export const typeOf = (node: { type: string } | null | undefined): string | undefined => node?.type;

export const asElement = (node: { type: string } | null | undefined): JsxElement | undefined =>
  node?.type === 'JSXElement' ? (node as JsxElement) : undefined;

/** The element or fragment of which `{node}` is a child. */
export function jsxParentOf({ parent }: Node): Node | undefined {
  const holder = typeOf(parent) === 'JSXExpressionContainer' ? parent?.parent : undefined;
  return holder && typeOf(holder) !== 'JSXAttribute' ? holder : undefined;
}

/** An element with the directive that it is to get. */
export interface Part {
  element: JsxElement;
  /** The directive's name, without the prefix. */
  name: string;
  value?: string;
}

export interface Rewrite {
  parts: Part[];
  /** The nodes whose text the parts keep. */
  kept: { range?: [number, number] }[];
  /** The meaning stays the same only if the receiver of `.map` is an array, which nothing shows. */
  isUncertain?: boolean;
}
