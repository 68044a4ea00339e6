/** Custom directives: components that get an element's tag and props, and decide what to make of them. */
import type * as t from '@babel/types';
import { staticKey } from '../../../syntax/ast.ts';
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
import { hideRefReads } from '../shared/ref-reads.ts';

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
 * Where a parent may clone it, that gets a wrapper with the element's own props.
 */
function lowerCustom({ applications }: CustomUse, element: Element): Code {
  const { file, domTag } = element;
  const { name } = element.path.node.openingElement;
  const [first] = applications as [Application];
  if (isBoundOption(element)) file.report('hidden-option', first.place, first.directive);
  checkLateReads(file, first.directive.name, element.path, element.path.node.children);

  const { closingElement } = element.path.node;
  if (closingElement) file.twins.push({ dropped: closingElement.name, kept: name });

  const key = element.key.take();
  const nextTag = file.names.local('Elm');
  const nextProps = file.names.local('nextProps');
  return element.finish((attributes) => {
    const ownTag = domTag ? literal(domTag) : name;
    const entries = attributes.map((entry) => ({
      key: nameOf(entry),
      value: hideRefReads(file, valueOf(entry), element.path),
      spelledAt: spellingOf(entry),
      origin: entry.type === 'attribute' ? entry.origin : entry,
    }));
    const ownProps = call(file.reactHelper('propsFor'), ownTag, { type: 'object', entries });
    const created = tracked(
      element,
      element.create(nextTag, [attribute(undefined, nextProps, name)]),
      nextProps,
    );

    const outermost = applications.reduceRight<Code>((inner, use) => {
      const own = use === first ? { key, Elm: ownTag, props: ownProps } : { Elm: nextTag, props: nextProps };
      const as = use.as === undefined ? undefined : literal(use.as);
      const all = { ...own, options: use.options, as, next: arrow([nextTag, nextProps], inner) };
      return jsx(importDirective(file, use), attributesOf(all, use.place));
    }, created);
    return mayBeCloned(element) ? call(file.reactHelper('forwarded'), outermost) : outermost;
  });
}

/** Nothing clones the child of a DOM element. */
const mayBeCloned = ({ siblings }: Element): boolean => !siblings?.parent?.domTag;

/**
 * The children run while the directive renders, where the `observer` around the user's component does not track them. So in
 * a file that imports an `observer`, they get one of their own.
 */
function tracked({ file, path }: Element, created: Code, props: Code): Code {
  const observer = path.node.children.length > 0 ? file.state(observerComponent) : undefined;
  return observer ? call(file.reactHelper('observed'), observer, props, arrow([props], created)) : created;
}

function observerComponent(file: File): Name | undefined {
  const callees = file.root.node.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.importKind !== 'type'
      ? node.specifiers.flatMap((each) => {
          if (each.type === 'ImportSpecifier')
            return staticKey(each.imported, false) === 'observer' ? each.local.name : [];
          return node.source.value.startsWith('mobx-react') ? `${each.local.name}.observer` : [];
        })
      : [],
  );
  if (!callees[0]) return undefined;
  const component = file.names.topLevel('Observed');
  file.preamble.add(`const ${component.name} = ${callees[0]}(${file.reactHelper('Rendered').name});`);
  return component;
}

function importDirective(file: File, { directive, source }: Application): Name {
  const hint = `${capitalise(camelCase(directive.name).replace(/^[^A-Za-z]+|[^\w$]/g, ''))}Directive`;
  if (directive.bootstrap !== undefined) {
    const bootstrap = file.names.imported(source, 'bootstrap');
    file.preamble.add(`${file.helper('bootstrapOnce').name}(${bootstrap.name}, ${directive.bootstrap});`);
  }
  return file.names.imported(source, 'default', hint);
}
