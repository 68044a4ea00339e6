/** Custom directives: components that get an element's tag and props, and decide what to make of them. */
import type * as t from '@babel/types';
import {
  arrow,
  type Attribute,
  attribute,
  attributesOf,
  call,
  type Code,
  jsx,
  literal,
  type Name,
} from './code.ts';
import { isBoundOption } from './directives/memo.ts';
import type { Element } from './element.ts';
import type { File } from './file.ts';
import { attributeCode, camelCase, capitalise, jsxName } from './jsx.ts';
import { nameOf, spellingOf, valueOf } from './props.ts';

/** A definition from the `directives` option, loaded by the host. */
export interface CustomDirective {
  name: string;
  type: 'attribute' | 'element';
  priority: number;
  /** As JSON. */
  bootstrap: string | undefined;
  /** Runs the definition's own functions for one use; they may throw. */
  apply(attribute: t.JSXAttribute | undefined, filename: string | undefined): AppliedDirective;
}

export interface AppliedDirective {
  /** The module to import, as seen from the compiled file. */
  source: string;
  /** The compiled file is that module. */
  isOwnSource: boolean;
  /** The value, if the definition rewrites it. */
  options?: Code;
}

export interface CustomUse extends AppliedDirective {
  directive: CustomDirective;
  /** The attribute, or the element's name. */
  place: t.Node;
  as?: string;
}

/** The directive that an attribute is: `confirm` or `onClick:confirm`. */
export function findCustomAttribute(
  { options }: Pick<File, 'options'>,
  name: string,
): CustomDirective | undefined {
  const local = name.slice(name.indexOf(':') + 1);
  return options.directives.find(
    (each) => each.type === 'attribute' && (each.name === name || each.name === local),
  );
}

/** The element's custom directives, outermost first. */
export function readCustomUses(file: File, { openingElement: opening }: t.JSXElement): CustomUse[] {
  const uses: CustomUse[] = [];
  function add(directive: CustomDirective, written?: t.JSXAttribute, as?: string): void {
    const place = written ?? opening.name;
    try {
      const applied = directive.apply(written, file.filename);
      // The component of a `button` directive must be able to render a plain <button>.
      if (!written && applied.isOwnSource) return;
      uses.push({
        ...applied,
        options: applied.options ?? (written && attributeCode(written)),
        directive,
        place,
        as,
      });
    } catch (error) {
      file.report('directive-failed', place, {
        name: directive.name,
        reason: (error as Error)?.message ?? String(error),
      });
    }
  }

  const tag = jsxName(opening.name);
  for (const directive of file.options.directives) {
    if (directive.type === 'element' && directive.name === tag) add(directive);
  }
  const seen = new Set<string>();
  for (const entry of opening.attributes) {
    if (entry.type !== 'JSXAttribute' || file.directiveAttributes.has(entry)) continue;
    const name = jsxName(entry.name);
    const directive = findCustomAttribute(file, name);
    if (!directive) continue;
    file.directiveAttributes.add(entry);
    if (seen.has(name)) file.report('repeated-directive', entry, { name, other: name });
    else add(directive, entry, name === directive.name ? undefined : name.split(':')[0]);
    seen.add(name);
  }
  return uses.sort((a, b) => b.directive.priority - a.directive.priority);
}

/** `create` makes the element itself, from the tag and the props that the last directive hands on. */
export function lowerCustom(
  element: Element,
  uses: CustomUse[],
  create: (tag: Name, attributes: Attribute[]) => Code,
): Code {
  const { file, props, domTag } = element;
  const { name } = element.path.node.openingElement;
  const [first] = uses;
  if (first && isBoundOption(element)) file.report('hidden-option', first.place, first.directive);

  const { closingElement } = element.path.node;
  if (closingElement) file.twins.push({ dropped: closingElement.name, kept: name });

  const key = props.takeKey();
  const nextTag = file.names.local('Elm');
  const nextProps = file.names.local('nextProps');
  return props.finish((attributes) => {
    const ownTag = domTag ? literal(domTag) : name;
    const entries = attributes.map((entry) => ({
      key: nameOf(entry),
      value: valueOf(entry),
      spelledAt: spellingOf(entry),
      origin: entry.type === 'attribute' ? entry.origin : entry,
    }));
    const ownProps = call(file.reactHelper('propsFor'), ownTag, { type: 'object', entries });

    return uses.reduceRight<Code>(
      (inner, use) => {
        const own =
          use === first ? { key, Elm: ownTag, props: ownProps } : { Elm: nextTag, props: nextProps };
        const as = use.as === undefined ? undefined : literal(use.as);
        const all = { ...own, options: use.options, as, next: arrow([nextTag, nextProps], inner) };
        return jsx(importDirective(file, use), attributesOf(all, use.place));
      },
      create(nextTag, [attribute(undefined, nextProps, name)]),
    );
  });
}

function importDirective(file: File, { directive, source }: CustomUse): Name {
  const hint = `${capitalise(camelCase(directive.name).replace(/^[^A-Za-z]+|[^\w$]/g, ''))}Directive`;
  if (directive.bootstrap !== undefined) {
    const bootstrap = file.names.imported(source, 'bootstrap');
    file.preamble.add(`${file.helper('bootstrapOnce').name}(${bootstrap.name}, ${directive.bootstrap});`);
  }
  return file.names.imported(source, 'default', hint);
}
