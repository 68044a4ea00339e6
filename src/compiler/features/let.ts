import type * as t from '@babel/types';
import { childPath, forEachChild, type Path, withoutParentheses } from '../../syntax/ast.ts';
import { variableName } from '../../syntax/jsx.ts';
import type { Declarer } from '../../syntax/scope.ts';
import { bind, type Code } from '../core/code.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import type { File } from '../core/file.ts';
import { findBadParameter } from '../../syntax/patterns.ts';

function propertiesOf({ value }: DirectiveUse): t.ObjectExpression['properties'] | undefined {
  const object = value && withoutParentheses(value);
  return object?.type === 'ObjectExpression' ? object.properties : undefined;
}

const isPlain = (property: t.Node): property is t.ObjectProperty =>
  property.type === 'ObjectProperty' && !property.computed && property.key.type === 'Identifier';

export const letDirective: Directive = {
  name: 'let',
  help: "Names values for the element's other attributes and its children.",
  example: 'let={{ total: sum(rows) }}',
  value: 'required',

  declares: (use) =>
    (propertiesOf(use) ?? []).filter(isPlain).map(({ key, value }) => ({ pattern: key, init: value })),

  // x-if normally runs before x-let. But in `x-let={{ row }} x-if={row}`, with no other `row` in scope, the names must
  // come first.
  analyse(file) {
    for (const element of file.uses.keys()) {
      const use = file.findUse(element, 'let');
      if (!use) continue;
      // An x-else-if runs outside the element's loop, whose aliases the values may read.
      const names = file.findUse(element, 'for') ? ['if'] : ['else-if', 'if'];
      const tests = names.flatMap((name) => file.findUse(element, name) ?? []);
      const first = tests.findIndex(
        ({ value, path }) => value && needsNames(file, childPath(path, value), use),
      );
      for (const test of first < 0 ? [] : tests.slice(first)) test.sees = use;
    }
  },

  lower(use, { file, uses }, inner) {
    const properties = propertiesOf(use);
    const wrong = properties ? properties.find((property) => !isPlain(property)) : use.value;
    if (wrong) file.report('bad-let', wrong);
    const bad = findBadParameter(use.declarations.map(({ pattern }) => pattern));
    if (bad) file.report('bad-alias', bad, use);
    return uses.some((each) => 'sees' in each) ? inner() : withNames(use, inner());
  },
};

/** `body`, where the names of an x-let are visible. */
export function withNames({ declarations }: Declarer, body: Code): Code {
  const names = declarations.map(({ pattern }) => pattern);
  return findBadParameter(names)
    ? body
    : bind(
        names,
        declarations.flatMap(({ init }) => init ?? []),
        body,
      );
}

/** Whether an expression reads a name of the x-let that nothing else declares. */
function needsNames({ scopes }: File, expression: Path, use: DirectiveUse): boolean {
  const pending = [expression];
  for (const path of pending) {
    const name = variableName(path);
    if (name && scopes.aliasesOf(use).has(name) && !scopes.resolve(name, path)) return true;
    forEachChild(path.node, (child, key) => pending.push(childPath(path, child, key)));
  }
  return false;
}
