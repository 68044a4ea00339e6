import { constantOf, unwrap } from '../../syntax/ast.ts';
import { writtenValue } from '../../syntax/jsx.ts';
import { findBadParameter } from '../../syntax/patterns.ts';
import { arrow, call, type Code, js, literal, UNDEFINED } from '../core/code.ts';
import type { Element } from '../core/element.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import type { File } from '../core/file.ts';
import { keyPartsOf } from './shared/key-parts.ts';
import { readLoopHeader } from './shared/loop-header.ts';
import { orEmpty, rowKey, rowParameters } from './shared/rows.ts';

export const forDirective: Directive = {
  name: 'for',
  help: 'Renders the element once for each item of a list, object, iterable or range.',
  example: 'for={item in list}',
  value: 'required',
  repeats: true,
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
    if (loop) element.key.offerDefault(() => rowKey(file, use, element.path));
    const row = inner();
    const empty = element.siblings?.take('empty')?.lower();
    if (!loop) return row;

    const { key, step, isView } = rowParameters(file, use);
    const parameters = withKeyParameter(file, loop.aliases, key);
    let list = call(file.helper('asList'), loop.source);
    if (step) {
      const parts = keyPartsOf(use, element) ?? (isView ? UNDEFINED : undefined);
      list = call(file.helper('trackRows'), list, parts, isView ? literal(true) : undefined);
    }
    return orEmpty(file, js`${list}.map(${arrow(step ? [step, ...parameters] : parameters, row)})`, empty);
  },

  needsKey(use) {
    const header = readLoopHeader(use);
    return !!header && unwrap(header.collection).type !== 'NumericLiteral';
  },

  falseOperation: (use) => readLoopHeader(use)?.operator.node,
};

export const emptyDirective: Directive = {
  name: 'empty',
  help: 'Renders the element if the loop before it has no items.',
  example: 'empty',
  value: 'none',
  group: 'continuation',

  // x-for lowers the x-empty after it. So this runs only for an x-empty that follows no loop.
  lower(use, element, inner) {
    element.file.report('empty-without-for', use.attribute);
    return inner();
  },
};

/**
 * Adds a parameter for the row's key after the user's aliases. The runtime calls a row with `(item, key, index, key)`,
 * so that there is a place for it even if the user has named the second argument.
 */
function withKeyParameter(file: File, aliases: Code[], key: Code | undefined): Code[] {
  if (!key) return aliases;
  return aliases.length === 2 ? [...aliases, file.names.local('_'), key] : [...aliases, key];
}

function readLoop(file: File, use: DirectiveUse): { aliases: Code[]; source: Code } | undefined {
  if (!use.value) return undefined;
  const header = readLoopHeader(use);
  if (!header) return void file.report('bad-loop', use.attribute);

  const { aliases, operator } = header;
  if (aliases[3]) return void file.report('too-many-aliases', aliases[3]);
  const bad = findBadParameter(aliases);
  if (bad && /^(TSAs|TSSatisfies|As|TypeCast)Expression$/.test(bad.type))
    return void file.report('typed-alias', bad);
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
