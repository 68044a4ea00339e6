/** Custom directives: components that get an element's tag and props, and decide what to make of them. */
import type * as t from '@babel/types';
import { jsxName } from '../../../syntax/jsx.ts';
import { camelCase, capitalise, escapeRegExp, NAME_END, NAME_START } from '../../../syntax/words.ts';
import {
  arrow,
  attribute,
  attributeCode,
  attributesOf,
  call,
  type Code,
  jsx,
  literal,
  type Name,
} from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { Feature, Use } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import type { AppliedDirective, CustomDirective, ResolvedOptions } from '../../core/options.ts';
import { nameOf, spellingOf, valueOf } from '../../core/props.ts';
import { isBoundOption } from '../shared/bound-option.ts';
import { checkLateReads } from '../shared/late-reads.ts';

/** One custom directive on an element. */
interface Application extends AppliedDirective {
  directive: CustomDirective;
  /** The attribute, or the element's name. */
  place: t.Node;
  as?: string;
}

interface CustomUse extends Use {
  /** Outermost first. */
  applications: Application[];
}

export const customFeature: Feature<CustomUse> = {
  marks: ({ directives }) =>
    directives.map(({ type, name }) =>
      type === 'element'
        ? `<\\s*${escapeRegExp(name)}${NAME_END}`
        : NAME_START + escapeRegExp(name) + NAME_END,
    ),

  ownsAttribute: (name, options) => !!findCustomDirective(name, 'attribute', options),

  analyse(file) {
    if (file.options.directives.length === 0) return;
    for (const { node } of file.survey.jsx) {
      if (node.type !== 'JSXElement' || file.isReplaced(node)) continue;
      const applications = readApplications(file, node);
      if (applications.length > 0) file.addUse(node, { feature: customFeature, applications });
    }
  },

  lower: lowerCustom,
};

/** The directive that a name stands for. An attribute may be written `confirm` or `onClick:confirm`. */
export function findCustomDirective(
  name: string,
  type: CustomDirective['type'],
  { directives }: ResolvedOptions,
): CustomDirective | undefined {
  const local = name.slice(name.indexOf(':') + 1);
  return directives.find((each) => each.type === type && (each.name === name || each.name === local));
}

function readApplications(file: File, { openingElement: opening }: t.JSXElement): Application[] {
  const applications: Application[] = [];
  function add(directive: CustomDirective, written?: t.JSXAttribute, as?: string): void {
    const place = written ?? opening.name;
    try {
      const applied = directive.apply(written, file.filename);
      // The component of a `button` directive must be able to render a plain <button>.
      if (!written && applied.isOwnSource) return;
      applications.push({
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
    const directive = findCustomDirective(name, 'attribute', file.options);
    if (!directive) continue;
    file.directiveAttributes.add(entry);
    if (seen.has(name)) file.report('repeated-directive', entry, { name, other: name });
    else add(directive, entry, name === directive.name ? undefined : name.split(':')[0]);
    seen.add(name);
  }
  return applications.sort((a, b) => b.directive.priority - a.directive.priority);
}

/**
 * `<a href={url} confirm="Sure?">Go</a>` becomes
 * `<Confirm Elm="a" props={{ href: url }} options="Sure?" next={(Elm, props) => <Elm {...props}>Go</Elm>} />`.
 */
function lowerCustom({ applications }: CustomUse, element: Element): Code {
  const { file, domTag } = element;
  const { name } = element.path.node.openingElement;
  const [first] = applications;
  if (first && isBoundOption(element)) file.report('hidden-option', first.place, first.directive);
  if (first) checkLateReads(file, first.directive.name, element.path, element.path.node.children);

  const { closingElement } = element.path.node;
  if (closingElement) file.twins.push({ dropped: closingElement.name, kept: name });

  const key = element.key.take();
  const nextTag = file.names.local('Elm');
  const nextProps = file.names.local('nextProps');
  return element.finish((attributes) => {
    const ownTag = domTag ? literal(domTag) : name;
    const entries = attributes.map((entry) => ({
      key: nameOf(entry),
      value: valueOf(entry),
      spelledAt: spellingOf(entry),
      origin: entry.type === 'attribute' ? entry.origin : entry,
    }));
    const ownProps = call(file.reactHelper('propsFor'), ownTag, { type: 'object', entries });

    return applications.reduceRight<Code>(
      (inner, use) => {
        const own =
          use === first ? { key, Elm: ownTag, props: ownProps } : { Elm: nextTag, props: nextProps };
        const as = use.as === undefined ? undefined : literal(use.as);
        const all = { ...own, options: use.options, as, next: arrow([nextTag, nextProps], inner) };
        return jsx(importDirective(file, use), attributesOf(all, use.place));
      },
      element.create(nextTag, [attribute(undefined, nextProps, name)]),
    );
  });
}

function importDirective(file: File, { directive, source }: Application): Name {
  const hint = `${capitalise(camelCase(directive.name).replace(/^[^A-Za-z]+|[^\w$]/g, ''))}Directive`;
  if (directive.bootstrap !== undefined) {
    const bootstrap = file.names.imported(source, 'bootstrap');
    file.preamble.add(`${file.helper('bootstrapOnce').name}(${bootstrap.name}, ${directive.bootstrap});`);
  }
  return file.names.imported(source, 'default', hint);
}
