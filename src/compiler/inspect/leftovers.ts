/** Finds the directives that are still in a module after every transform of a build has run. */
import type * as t from '@babel/types';
import { forEachChild, type Path, rootOf, staticKey } from '../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../syntax/jsx.ts';
import { createDiagnostic, type Diagnostic } from '../core/diagnostics.ts';
import type { ResolvedOptions } from '../core/options.ts';
import { isDirectiveName, parseName } from '../phases/1-analyse/names.ts';
import { calleeName, factoryOf, isString } from '../phases/3-check/precompiled.ts';

/** The name and the value of a prop: `<a x-if={b} />`, `jsx('a', { 'x-if': b })`, or what Astro compiles either to. */
function propAt({ node, parent }: Path): [string, t.Node | undefined] | undefined {
  if (node.type === 'JSXAttribute') return [jsxName(node.name), writtenValue(node)];
  if (node.type === 'CallExpression' && calleeName(node.callee) === '$$addAttribute') {
    const [value, name] = node.arguments;
    return name?.type === 'StringLiteral' ? [name.value, value] : undefined;
  }
  if (node.type !== 'ObjectProperty' || !parent) return undefined;
  const call = parent.parent?.node;
  const isAstro = call?.type === 'CallExpression' && calleeName(call.callee) === '$$renderComponent';
  return isAstro || factoryOf(parent) ? [String(staticKey(node.key, node.computed)), node.value] : undefined;
}

/** `isForeign` says that the module is another package's, to which a custom directive such as `debounce` is any prop. */
export function findLeftovers(
  program: t.Program,
  options: ResolvedOptions,
  isForeign = false,
): (Diagnostic & { name: string })[] {
  const found: ReturnType<typeof findLeftovers> = [];
  const pending: Path[] = [rootOf(program)];
  for (const path of pending) {
    const [name = '', value] = propAt(path) ?? [];
    const isLeft = parseName(name, options)
      ? !!value && !isString(value)
      : isDirectiveName(name, options) && (!isForeign || name.includes('-'));
    if (isLeft && !options.allow.includes(name))
      found.push({ ...createDiagnostic(options.prefix, 'not-compiled', path.node, { name }), name });
    forEachChild(path.node, (node, key, index) => pending.push({ node, parent: path, key, index }));
  }
  return found.sort((a, b) => a.start - b.start);
}
