/** Finds what is known of a component's conventions: from its import, or from its declaration in the same file. */
import type * as t from '@babel/types';
import { childPath, isFunction, isMember, lastName, type Path, unwrap } from '../../../syntax/ast.ts';
import { withoutExtension } from '../../../syntax/extensions.ts';
import { isComponentWrapper } from '../../../syntax/functions.ts';
import { traceExternal, traceOrigin } from '../../../syntax/origin.ts';
import { camelCase, capitalise } from '../../../syntax/words.ts';
import type { Element } from '../../core/element.ts';
import type { Convention, Models } from '../../core/options.ts';
import { BUILT_IN_MODELS } from './conventions/index.ts';
import { localConventions } from './local-component.ts';

/** The prop of the first is the one that a plain x-model binds. Absent for a component that we know nothing of. */
export function conventionsOf(element: Element): Convention[] | undefined {
  const { file, path, domTag } = element;
  let component: Path = childPath(path, path.node.openingElement.name);
  // A circle of wrappers, as in `const A = memo(A)`, must end.
  for (let depth = 0; !domTag && depth < 10; depth++) {
    const external = traceExternal(file.scopes, component.node, component);
    if (external?.source !== undefined)
      return lookUp([file.options.models, BUILT_IN_MODELS], external.source, external.names);

    const { root, at, steps, binding } = traceOrigin(file.scopes, component.node, component);
    const declared = binding?.kind === 'other' ? binding.path : childPath(at, root);
    if (steps.length > 0) return undefined;
    if (isFunction(declared.node)) return localConventions(declared.node, element);
    const inner = wrappedComponent(root);
    if (!inner) return undefined;
    component = childPath(at, inner);
  }
  return undefined;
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
