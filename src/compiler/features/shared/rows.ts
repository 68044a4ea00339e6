/** What code inside a loop asks of that loop. */
import type { Path } from '../../../syntax/ast.ts';
import type { Declarer } from '../../../syntax/scope.ts';
import { call, type Code, js, type Name, name } from '../../core/code.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';

/** The parameter that a loop must add, because code inside it needs the row's key. */
export const keyParameters = (): Map<Declarer, Name> => new Map();

/** For each x-memo, the loops whose row a model inside it writes to. */
export const memoRows = (): Map<DirectiveUse, Set<Declarer>> => new Map();

/** The index or property name of the current row, for code at `at`: the user's alias if it is visible there. */
export function rowKey(file: File, loop: Declarer, at: Path): Code {
  const alias = loop.declarations[1]?.pattern;
  if (alias?.type === 'Identifier' && file.scopes.resolve(alias.name, at)?.id === alias)
    return name(alias.name);

  let depth = 0;
  for (let path = loop.path.parent; path; path = path.parent) {
    if (file.findUse(path.node, 'for')) depth++;
  }
  const key = file.names.local('index', depth);
  file.state(keyParameters).set(loop, key);
  return key;
}

/** A model at `at` writes to a position in the loop's source, so a memo between them must notice when its row moves. */
export function dependOnRow(file: File, loop: Declarer, at: Path): void {
  const rows = file.state(memoRows);
  for (let path: Path | undefined = at; path; path = path.parent) {
    const memo = file.findUse(path.node, 'memo');
    if (memo) rows.set(memo, new Set(rows.get(memo)).add(loop));
    if (file.findUse(path.node, 'for') === loop) return;
  }
}

export const orEmpty = (file: File, rows: Code, empty: Code | undefined): Code =>
  empty ? js`${call(file.helper('nonEmpty'), rows)} ?? ${empty}` : rows;
