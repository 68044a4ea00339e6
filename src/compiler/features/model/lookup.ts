/** Finds what is known of a component's conventions: from its import, or from its declaration in the same file. */
import type * as t from '@babel/types';
import {
  childPath,
  constantOf,
  isFunction,
  isMember,
  lastName,
  type Path,
  unwrap,
} from '../../../syntax/ast.ts';
import { withoutExtension } from '../../../syntax/extensions.ts';
import { isComponentWrapper } from '../../../syntax/functions.ts';
import { domTag, findAttribute, writtenValue } from '../../../syntax/jsx.ts';
import { traceExternal, traceValue } from '../../../syntax/trace.ts';
import { camelCase, capitalise } from '../../../syntax/words.ts';
import type { Element } from '../../core/element.ts';
import type { Convention, Models } from '../../core/options.ts';
import { BUILT_IN_MODELS } from './conventions/index.ts';
import { CHECKED } from './conventions/shared.ts';
import { USUAL } from './events.ts';
import { localConventions } from './local-component.ts';

/** The prop of the first is the one that a plain x-model binds. Absent for a component that we know nothing of. */
export function conventionsOf(
  element: Element,
  path = element.path,
  seen: t.Node[] = [],
): Convention[] | undefined {
  const tag = domTag(path.node);
  const found = tag
    ? undefined
    : declaredConventions(element, childPath(path, path.node.openingElement.name), seen);
  // `path` is the element itself, or one that a component of this file passes its props to.
  const inputType = writtenType(path.node) ?? writtenType(element.path.node);
  const isChoice = inputType === 'checkbox' || inputType === 'radio';
  if (tag === 'input') return [{ ...(isChoice ? CHECKED : USUAL), inputType }];
  // In `<Box type="checkbox" value="a" x-model={list} />` the `value` is taken, so the model must go to `checked`.
  return found ?? (isChoice && !tag && element.props.written('value') ? [CHECKED] : undefined);
}

function writtenType({ openingElement }: t.JSXElement): string | undefined {
  const attribute = findAttribute(openingElement, 'type');
  const value = attribute && writtenValue(attribute);
  return value && constantOf(unwrap(value))?.toString();
}

/** The kind of input that a component is, if its own `type` or its declaration shows it. */
export const inputTypeOf = ({ path }: Element, convention?: Convention): string | undefined =>
  writtenType(path.node) ?? convention?.inputType;

function declaredConventions(element: Element, component: Path, seen: t.Node[]): Convention[] | undefined {
  const { file } = element;
  const external = traceExternal(file.scopes, component.node, component);
  if (external?.source !== undefined)
    return lookUp([file.options.models, BUILT_IN_MODELS], external.source, external.names);

  const { root, at, steps, binding } = traceValue(file.scopes, component.node, component);
  const declared = binding?.kind === 'other' ? binding.path : childPath(at, root);
  // A circle of wrappers, as in `const A = memo(A)`, must end.
  if (steps.length > 0 || seen.includes(declared.node)) return undefined;
  const inside = [...seen, declared.node];
  if (isFunction(declared.node))
    return localConventions(declared.node, element, (inner) => conventionsOf(element, inner, inside));
  const inner = wrappedComponent(root);
  return inner && declaredConventions(element, childPath(at, inner), inside);
}

/** The `Switch` of `memo(Switch)`, `styled(Switch)(…)` and ``styled(Switch).attrs(…)`…` ``, whose props are passed on. */
function wrappedComponent(expression: t.Node): t.Node | undefined {
  const node = unwrap(expression);
  if (node.type === 'TaggedTemplateExpression') return wrappedComponent(node.tag);
  if (isMember(node)) return wrappedComponent(node.object);
  if (node.type !== 'CallExpression') return undefined;
  const {
    callee,
    arguments: [first],
  } = node;
  return lastName(callee) === 'styled' || isComponentWrapper(node) ? first : wrappedComponent(callee);
}

function lookUp(tables: Models[], source: string, names: string[]): Convention[] | undefined {
  const exact = spellings(source, names);
  // `*` stands for the components of a module that have no entry of their own.
  for (const candidates of [exact, exact.map(([module]) => [module, '*'] as const)]) {
    for (const models of tables) {
      for (const [module, component] of candidates) {
        const components = Object.hasOwn(models, module) ? models[module] : undefined;
        if (components && Object.hasOwn(components, component)) return [components[component] ?? []].flat();
      }
    }
  }
  return undefined;
}

/** An import as written, and as its package's main entry exports it: `@mui/material/Switch` is a `Switch`. */
function spellings(source: string, names: string[]): [source: string, component: string][] {
  const written: [string, string] = [source, names.join('.') || 'default'];
  const [, packageName, file] =
    /^((?:@[^/]+\/)?[^./@][^/]*)\/(?:.*\/)?([^/]+)$/.exec(withoutExtension(source)) ?? [];
  if (!packageName || !file) return [written];
  const [first = 'default', ...members] = names;
  return [
    written,
    [packageName, [first === 'default' ? capitalise(camelCase(file)) : first, ...members].join('.')],
  ];
}
