/** What code inside a loop asks of that loop. */
import type * as t from '@babel/types';
import type { Path } from '../../../syntax/ast.ts';
import { findAttribute } from '../../../syntax/jsx.ts';
import type { Declarer } from '../../../syntax/scope.ts';
import { call, type Code, js, type Name, name } from '../../core/code.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';

/** The parameters that a loop must add for the code inside it. */
export interface RowParameters {
  key?: Name;
  /** The step that leads a write to the row. */
  step?: Name;
  isView?: boolean;
}

const allParameters = (): Map<Declarer, RowParameters> => new Map();

export function rowParameters(file: File, loop: Declarer): RowParameters {
  const all = file.state(allParameters);
  if (!all.has(loop)) all.set(loop, {});
  return all.get(loop) as RowParameters;
}

/** Nested loops need different names, and loops side by side can share one. */
function nameFor(file: File, loop: Declarer, hint: string): Name {
  let depth = 0;
  for (let path = loop.path.parent; path; path = path.parent) {
    if (file.findUse(path.node, 'for')) depth++;
  }
  return file.names.local(hint, depth);
}

/** For each x-memo, what the models inside it add to its dependencies, so that they write to the right place. */
export const memoNeeds = (): Map<DirectiveUse, Map<unknown, Code[]>> => new Map();

/** Adds to each x-memo from `at` up to `last`. `create` is asked once for a memo and a `reason`. */
export function addMemoNeeds(
  file: File,
  at: Path,
  last: t.Node | undefined,
  reason: unknown,
  create: (memo: DirectiveUse) => Code[],
): void {
  const all = file.state(memoNeeds);
  for (let path: Path | undefined = at; path; path = path.node === last ? undefined : path.parent) {
    const memo = file.findUse(path.node, 'memo');
    const needs = (memo && all.get(memo)) ?? new Map<unknown, Code[]>();
    if (memo && !needs.has(reason)) all.set(memo, needs.set(reason, create(memo)));
  }
}

/** The index or property name of the current row, for code at `at`: the user's alias if it is visible there. */
export function rowKey(file: File, loop: Declarer, at: Path): Code {
  const alias = loop.declarations[1]?.pattern;
  if (alias?.type === 'Identifier' && file.scopes.resolve(alias.name, at)?.id === alias)
    return name(alias.name);
  return (rowParameters(file, loop).key = nameFor(file, loop, 'index'));
}

/** The step to the current row in the path of a model at `at`. It finds the row wherever it has moved. */
export function rowStep(file: File, loop: Declarer, at: Path, isView = false): Code {
  const hasKey = !!findAttribute(loop.path.parent?.node as t.JSXOpeningElement, 'key');
  // Rows with no key that look the same are known only by their position, so a memo above a model must notice a move.
  addMemoNeeds(file, at, loop.path.parent?.parent?.node, loop, (memo) =>
    memo.modifiers.includes('auto') && hasKey ? [] : [rowKey(file, loop, memo.path)],
  );
  const parameters = rowParameters(file, loop);
  parameters.isView ||= isView;
  return (parameters.step = nameFor(file, loop, 'row'));
}

export const orEmpty = (file: File, rows: Code, empty: Code | undefined): Code =>
  empty ? js`${call(file.helper('nonEmpty'), rows)} ?? ${empty}` : rows;
