/** Parses each code template once, for both emitters. */
import { parse, parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { forEachChild } from '../compiler/ast.ts';

export interface ParsedTemplate {
  root: t.Node;
  /** Where each hole stands; absent for a hole that is the whole template. */
  holes: ({ parent: t.Node; key: string } | undefined)[];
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
  const visit = (parent: t.Node): void =>
    forEachChild(parent, (child, key) => {
      const index = holeIndex(child);
      if (index >= 0) template.holes[index] = { parent, key };
      else visit(child);
    });
  visit(root);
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

// Most files have one of a few headers.
const statements = new Map<string, t.Node>();

export function parseStatement(text: string): t.Node {
  let statement = statements.get(text);
  if (!statement) {
    if (statements.size >= 1000) statements.clear();
    statement = parse(text, { sourceType: 'module', plugins: ['jsx'] }).program.body[0] as t.Node;
    statements.set(text, statement);
  }
  return statement;
}

/** Cuts code at its placeholders, into a template's strings and the numbers of the holes between them. */
export function splitAtPlaceholders(code: string): { strings: string[]; order: number[] } {
  const parts = code.split(/\$\$hole(\d+)/);
  return {
    strings: parts.filter((_, index) => index % 2 === 0),
    order: parts.filter((_, index) => index % 2 === 1).map(Number),
  };
}
