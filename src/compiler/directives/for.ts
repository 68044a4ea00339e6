import { constantOf, type Path } from '../ast.ts';
import { arrow, call, type Code, js, name } from '../code.ts';
import type { Directive, Use } from '../directive.ts';
import type { Element } from '../element.ts';
import type { File } from '../file.ts';
import { writtenValue } from '../jsx.ts';
import { readLoopHeader } from '../loop-header.ts';
import { findBadParameter } from '../patterns.ts';

export const forDirective: Directive = {
  name: 'for',
  help: 'Renders the element once for each item of a list, object, iterable or range.',
  example: 'for={item in list}',
  value: 'required',
  isEvident: (use) => !!readLoopHeader(use),

  declares(use) {
    const header = readLoopHeader(use);
    return (header?.aliases ?? []).map((pattern, index) =>
      index === 0 ? { pattern, init: header?.collection, isItem: true } : { pattern },
    );
  },

  lower(use, element, inner) {
    const { file } = element;
    const loop = readLoop(file, use);
    checkKey(element);
    if (loop) element.props.offerKey(() => rowKey(file, use, element.path));
    const row = inner();
    const empty = element.siblings?.take('empty')?.lower();
    if (!loop) return row;

    const parameters = withKeyParameter(file, loop.aliases, file.rowKeys.get(use));
    const rows = js`${file.helper('asList')}(${loop.source}).map(${arrow(parameters, row)})`;
    return orEmpty(file, rows, empty);
  },
};

export const emptyDirective: Directive = {
  name: 'empty',
  help: 'Renders the element if the loop before it has no items.',
  example: 'empty',
  value: 'none',
  group: 'continuation',

  // A loop takes its own x-empty, so one that is lowered by itself has no loop.
  lower(use, element, inner) {
    element.file.report('empty-without-for', use.attribute);
    return inner();
  },
};

export const orEmpty = (file: File, rows: Code, empty: Code | undefined): Code =>
  empty ? js`${call(file.helper('nonEmpty'), rows)} ?? ${empty}` : rows;

/** The index or property name of the current row, for code at `at`: the user's alias if it is visible there. */
export function rowKey(file: File, loop: Use, at: Path): Code {
  const alias = readLoopHeader(loop)?.aliases[1];
  if (alias?.type === 'Identifier' && file.scopes.resolve(alias.name, at)?.id === alias)
    return name(alias.name);

  let depth = 0;
  for (let path = loop.path.parent; path; path = path.parent) {
    if (file.findUse(path.node, 'for')) depth++;
  }
  const key = file.names.local('index', depth);
  file.rowKeys.set(loop, key);
  return key;
}

/** The runtime passes the key second, and again fourth for when the user has named the second. */
function withKeyParameter(file: File, aliases: Code[], key: Code | undefined): Code[] {
  if (!key) return aliases;
  return aliases.length === 2 ? [...aliases, file.names.local('_'), key] : [...aliases, key];
}

function readLoop(file: File, use: Use): { aliases: Code[]; source: Code } | undefined {
  if (!use.value) return undefined;
  const header = readLoopHeader(use);
  if (!header) return void file.report('bad-loop', use.attribute);

  const { aliases, operator } = header;
  if (aliases[3]) return void file.report('too-many-aliases', aliases[3]);
  const bad = findBadParameter(aliases);
  if (bad) return void file.report('bad-alias', bad, use);

  if (operator.node === use.value) return { aliases, source: operator.node.right };
  file.edits.push({ path: operator, code: operator.node.right });
  return { aliases, source: use.value };
}

function checkKey({ file, props }: Element): void {
  const key = props.written('key');
  const value = key && writtenValue(key);
  if (key && value && constantOf(value) !== undefined && props.spreadsOver('key').length === 0) {
    file.report('constant-key', key);
  }
}
