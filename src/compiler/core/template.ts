/** Parses each code template once, to learn where its holes stand. */
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { childPath, forEachChild, type Path } from '../../syntax/ast.ts';

export interface ParsedTemplate {
  root: t.Node;
  /** The way to each hole from `root`. */
  holes: Path[];
}

const PLACEHOLDER = '$$hole';

// A template literal's strings are the same object every time it runs.
const parsed = new WeakMap<readonly string[], ParsedTemplate>();

export const placeholder = (index: number): string => `${PLACEHOLDER}${index}`;

/** The number of the hole that a node of a parsed template stands for, or -1. */
export const holeIndex = (node: t.Node): number =>
  node.type === 'Identifier' && node.name.startsWith(PLACEHOLDER)
    ? Number(node.name.slice(PLACEHOLDER.length))
    : -1;

export function parseTemplate(strings: readonly string[]): ParsedTemplate {
  const cached = parsed.get(strings);
  if (cached) return cached;

  const source = strings.reduce((text, next, index) => text + placeholder(index - 1) + next);
  const root = parseTemplateSource(source);
  const template: ParsedTemplate = { root, holes: [] };
  function visit(path: Path): void {
    const hole = holeIndex(path.node);
    if (hole >= 0) template.holes[hole] = path;
    else forEachChild(path.node, (child, key, index) => visit(childPath(path, child, key, index)));
  }
  visit({ node: root, parent: undefined, key: '', index: -1 });
  parsed.set(strings, template);
  return template;
}

function parseTemplateSource(source: string): t.Node {
  const settings = { allowAwaitOutsideFunction: true };
  try {
    return parseExpression(source, { ...settings, plugins: ['jsx'] });
  } catch {
    // Only what a custom directive rewrites can hold types.
    return parseExpression(source, { ...settings, plugins: ['jsx', 'typescript'] });
  }
}

/** Cuts code at its placeholders, into a template's strings and the numbers of the holes between them. */
export function splitAtPlaceholders(code: string): { strings: string[]; order: number[] } {
  const parts = code.split(/\$\$hole(\d+)/);
  return {
    strings: parts.filter((_, index) => index % 2 === 0),
    order: parts.filter((_, index) => index % 2 === 1).map(Number),
  };
}
