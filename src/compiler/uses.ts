/** Finds the directives among an element's attributes, and checks the rules that all of them share. */
import type * as t from '@babel/types';
import { childPath, type Path } from './ast.ts';
import type { Directive, Use } from './directive.ts';
import { DIRECTIVES } from './directives/index.ts';
import type { File } from './file.ts';
import { jsxName, writtenValue } from './jsx.ts';
import { reportStringValue } from './string-value.ts';

const BY_NAME = new Map(
  DIRECTIVES.flatMap((directive) =>
    [directive.name, ...(directive.aliases ?? [])].map((name) => [name, directive] as const),
  ),
);

/** Every spelling of a built-in directive, without the prefix. */
export const DIRECTIVE_NAMES: readonly string[] = [...BY_NAME.keys()];

/** Lower ranks are further out on an element. */
export const rankOf = (use: Use): number => DIRECTIVES.indexOf(use.directive);

export interface ParsedName {
  directive: Directive;
  argument: string | undefined;
  modifiers: string[];
}

/** Splits `<prefix>-<name>[:<argument>][_<modifier>…]`, if the name is a directive's. */
export function parseName(name: string, prefix: string): ParsedName | undefined {
  if (name[prefix.length] !== '-' || !name.startsWith(prefix)) return undefined;
  const rest = name.slice(prefix.length + 1);
  const plain = BY_NAME.get(rest);
  if (plain) return { directive: plain, argument: undefined, modifiers: [] };
  const [head = '', tail] = rest.split(':');
  const [base = '', ...modifiers] = head.split('_');
  const directive = BY_NAME.get(base);
  if (!directive) return undefined;
  if (tail === undefined || !directive.modifiers) return { directive, argument: tail, modifiers };
  const [argument, ...trailing] = tail.split('_');
  return { directive, argument, modifiers: [...modifiers, ...trailing] };
}

/** The element's directives, outermost first. Repeats are reported and left out. */
export function readUses(file: File, element: Path<t.JSXElement>): Use[] | undefined {
  const opening = element.node.openingElement;
  let uses: Use[] | undefined;
  for (const attribute of opening.attributes) {
    if (attribute.type !== 'JSXAttribute') continue;
    const name = jsxName(attribute.name);
    const parsed = parseName(name, file.options.prefix);
    if (!parsed) continue;
    const path = childPath(childPath(element, opening), attribute);
    const { directive, argument, modifiers } = parsed;
    const use: Use = {
      directive,
      argument,
      modifiers,
      name,
      value: writtenValue(attribute),
      attribute,
      path,
    };
    uses ??= [];
    file.directiveAttributes.add(attribute);
    checkName(file, use);
    checkValue(file, use);
    if (use.directive.declares && use.value?.type === 'StringLiteral') file.names.reserve(use.value.value);
    if (fitsBeside(file, use, uses)) uses.push(use);
  }
  return uses?.sort((a, b) => rankOf(a) - rankOf(b));
}

const exampleOf = (file: File, { directive }: Use): string => `${file.options.prefix}-${directive.example}`;

function checkName(file: File, use: Use): void {
  const { directive, argument, modifiers, attribute, name } = use;
  if (argument === undefined && modifiers.length === 0 && directive.argument !== 'required') return;
  const details = { name: `${file.options.prefix}-${directive.name}`, example: exampleOf(file, use) };
  const repeated = modifiers.find((modifier, index) => modifiers.indexOf(modifier) < index);
  if (argument !== undefined && !directive.argument) file.report('unexpected-argument', attribute, details);
  else if (argument === '' || (!argument && directive.argument === 'required')) {
    file.report('missing-argument', attribute, details);
  } else if (modifiers.length > 0 && !directive.modifiers)
    file.report('unexpected-modifier', attribute, details);
  else if (repeated) file.report('repeated-modifier', attribute, { name, modifier: repeated });
}

function checkValue(file: File, use: Use): void {
  const { directive, attribute, name } = use;
  const written = attribute.value;
  if (written && directive.value === 'none') {
    file.report('unexpected-value', attribute, { name, example: exampleOf(file, use) });
  } else if (written?.type === 'StringLiteral' && !directive.takesString) {
    reportStringValue(
      file,
      attribute,
      exampleOf(file, use),
      (value) => directive.isEvident?.({ ...use, value }) ?? true,
    );
    use.value = undefined;
  } else if (!use.value && (written || directive.value === 'required')) {
    file.report('missing-value', attribute, { name, example: exampleOf(file, use) });
  }
}

function fitsBeside(file: File, use: Use, earlier: Use[]): boolean {
  const { directive } = use;
  for (const other of earlier) {
    const details = { name: use.name, other: other.name };
    if (other.directive === directive && directive.identity?.(other) === directive.identity?.(use)) {
      file.report('repeated-directive', use.attribute, details);
      return false;
    }
    if (directive.group && other.directive.group === directive.group) {
      file.report('conflicting-directives', use.attribute, details);
      return false;
    }
  }
  return true;
}
