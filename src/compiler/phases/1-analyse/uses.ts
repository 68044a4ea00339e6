/** Finds the directives among an element's attributes, and checks the rules that all of them share. */
import type * as t from '@babel/types';
import { childPath, type Path } from '../../../syntax/ast.ts';
import { domTag, jsxName, writtenValue } from '../../../syntax/jsx.ts';
import { endOf, startOf } from '../../../syntax/ranges.ts';
import type { Declaration } from '../../../syntax/scope.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { reportStringValue } from '../../core/string-value.ts';
import { parseName } from './names.ts';

const NONE: Declaration[] = [];

/** The element's directives, as they are written. Repeats are reported and left out. */
export function readUses(file: File, element: Path<t.JSXElement>): DirectiveUse[] | undefined {
  const opening = element.node.openingElement;
  let uses: DirectiveUse[] | undefined;
  for (const attribute of opening.attributes) {
    if (attribute.type !== 'JSXAttribute') continue;
    if (attribute.name.type === 'JSXNamespacedName') checkJoin(file, attribute.name);
    const name = jsxName(attribute.name);
    const parsed = parseName(name, file.options);
    if (!parsed) continue;
    const path = childPath(childPath(element, opening), attribute);
    const { directive, argument, modifiers } = parsed;
    const use: DirectiveUse = {
      feature: directive,
      argument,
      modifiers,
      name,
      value: writtenValue(attribute),
      attribute,
      path,
      declarations: NONE,
    };
    uses ??= [];
    file.directiveAttributes.add(attribute);
    checkName(file, use);
    checkValue(file, use);
    if (directive.declares) {
      use.declarations = directive.declares(use);
      if (use.value?.type === 'StringLiteral') file.names.reserve(use.value.value);
    }
    if (fitsBeside(file, use, uses)) uses.push(use);
  }
  if (uses) checkTemplate(file, element.node, uses);
  return uses;
}

/** JSX allows space around the colon of a name, so Vue's `<input disabled :title={text} />` parses. */
function checkJoin(file: File, { namespace, name }: t.JSXNamespacedName): void {
  if (endOf(namespace) + ':'.length < startOf(name))
    file.report('joined-attributes', name, { first: namespace.name, second: name.name });
}

const exampleOf = (file: File, { feature }: DirectiveUse): string =>
  `${file.options.prefix}-${feature.example}`;

function checkName(file: File, use: DirectiveUse): void {
  const { feature: directive, argument, modifiers, attribute, name } = use;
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

function checkValue(file: File, use: DirectiveUse): void {
  const { feature: directive, attribute, name } = use;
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

function fitsBeside(file: File, use: DirectiveUse, earlier: DirectiveUse[]): boolean {
  const { feature: directive } = use;
  for (const other of earlier) {
    const details = { name: use.name, other: other.name };
    if (other.feature === directive && directive.identity?.(other) === directive.identity?.(use)) {
      file.report('repeated-directive', use.attribute, details);
      return false;
    }
    if (directive.group && other.feature.group === directive.group) {
      file.report('conflicting-directives', use.attribute, details);
      return false;
    }
  }
  return true;
}

/** Vue groups children in a `<template>`. One that has attributes of its own is meant for the page. */
function checkTemplate(file: File, element: t.JSXElement, [first]: DirectiveUse[]): void {
  if (!first || domTag(element) !== 'template') return;
  const isOwn = (entry: t.Node): boolean =>
    !file.directiveAttributes.has(entry) && !(entry.type === 'JSXAttribute' && jsxName(entry.name) === 'key');
  if (!element.openingElement.attributes.some(isOwn)) file.report('template-element', first.attribute, first);
}
