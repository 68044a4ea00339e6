/** Tidies the statements at the top of an ejected file. */
import type * as t from '@babel/types';
import { type Compilation, REMOVED } from '../../compiler/index.ts';
import { indentAt, startsLine } from '../../rewrite/indentation.ts';
import { allPaths } from '../../rewrite/paths.ts';
import { rootOf } from '../../syntax/ast.ts';
import { variableName } from '../../syntax/jsx.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { parseFile } from '../../syntax/parse.ts';
import { contains, editText, endOf, insertAt, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { commentsIn } from './comments.ts';
import { type TrackedText, editTracked, GENERATED, removeLine, replace, textOf } from './tracked-text.ts';
import type { Style } from '../../rewrite/style.ts';

/** The compiler's header, with default imports spelled as such, and a blank line before what is no import. */
export function respellHeader({ header }: Compilation, { semicolon, newline }: Style): Compilation['header'] {
  const firstOther = header.statements.length - header.preamble.length;
  const statements = header.statements.map((text, index) => {
    if (index >= firstOther) return index === firstOther && index + header.index > 0 ? newline + text : text;
    const [, list, rest] = /^import \{ (.*?) \}( from .*);$/.exec(text) ?? [];
    // A `require` line keeps its semicolon. Without it, a next line that starts with `(` or `[` would continue the
    // expression.
    if (!list) return text;
    const names = list.split(', ');
    const main = names.find((name) => name.startsWith('default as '));
    const named = names.filter((name) => name !== main).join(', ');
    const parts = [main?.slice('default as '.length), named && `{ ${named} }`];
    return `import ${parts.filter(Boolean).join(', ')}${rest}${semicolon}`;
  });
  return { ...header, statements };
}

/** Removes the lines of the tags' imports, and parts added imports from the code below them. */
export function tidyTop(
  tracked: TrackedText,
  { edits, header }: Compilation,
  { newline }: Style,
): TrackedText {
  const { code, origins } = tracked;
  const changes = new Map<number, TextEdit>();
  for (const { path } of edits.filter((edit) => edit.code === REMOVED)) {
    const at = startOf(path.node) === 0 ? 0 : origins.indexOf(startOf(path.node) - 1) + 1;
    changes.set(at, removeLine(code, { start: at, end: at }));
  }
  if (header.index === 0 && header.statements.length > 0) {
    const headerEnd = origins.indexOf(GENERATED) + header.statements.join(newline).length + newline.length;
    if (/[\r\n]/.test(code.charAt(headerEnd - 1))) changes.set(headerEnd, insertAt(headerEnd, newline));
  }
  const tidied = editTracked(tracked, [...changes.values()]);
  // The blank line that was below a file's only import.
  const blank = changes.has(0) ? (/^[\r\n]*/.exec(tidied.code)?.[0].length ?? 0) : 0;
  return editTracked(tidied, [{ start: 0, end: blank, text: '' }]);
}

const isNamed = (specifier: t.Node): boolean => specifier.type === 'ImportSpecifier';

/** Makes one import of the named imports from each of `modules`. */
export function mergeImports(code: string, filename: string, modules: Set<string>): string {
  const { program, comments } = parseFile(code, filename);
  const edits: TextEdit[] = [];
  const firsts = new Map<string, t.Node>();
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !modules.has(node.source.value)) continue;
    const last = node.specifiers.at(-1);
    if (!last || !isNamed(last) || (node.importKind ?? 'value') !== 'value') continue;
    const target = firsts.get(node.source.value);
    const hasComment = comments?.some((each) => contains(node, each));
    if (!target) firsts.set(node.source.value, last);
    else if (node.specifiers.every(isNamed) && !hasComment) {
      const names = node.specifiers.map((specifier) => `, ${textOf(code, specifier)}`);
      edits.push(insertAt(endOf(target), names.join('')), removeLine(code, node));
    }
  }
  return editText(code, edits);
}

/** Removes the named imports among `names` that nothing uses any more. */
export function dropUnusedImports(code: string, filename: string, names: string[]): string {
  if (names.length === 0) return code;
  const ast = parseFile(code, filename);
  const { program } = ast;
  const used = new Set(
    allPaths(rootOf(program)).map((path) => path.parent && !isNamed(path.parent.node) && variableName(path)),
  );
  const isKept = (each: t.ImportDeclaration['specifiers'][number]): boolean =>
    !isNamed(each) || !names.includes(each.local.name) || used.has(each.local.name);

  function editFor(node: t.ImportDeclaration): TextEdit {
    const named = node.specifiers.filter(isNamed);
    const [main] = node.specifiers.filter((each) => !isNamed(each));
    if (named.some(isKept)) {
      const [first, second] = named as [t.Node, t.Node];
      const separator = startsLine(code, second)
        ? `,${newlineOf(code)}${indentAt(code, startOf(second))}`
        : ', ';
      const list = named.filter(isKept).map((each) => textOf(code, each));
      return replace({ start: first.start, end: named.at(-1)?.end }, list.join(separator));
    }
    if (main) return replace({ start: main.end, end: node.source.start }, ' from ');
    // If the file started with it, the blank line below goes too.
    const edit = removeLine(code, node);
    const blank = node === program.body[0] ? (/^\r?\n/.exec(code.slice(edit.end))?.[0].length ?? 0) : 0;
    return { ...edit, end: edit.end + blank };
  }

  const edits = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && !node.specifiers.every(isKept) ? editFor(node) : [],
  );
  return editText(
    code,
    edits.map((edit) => ({ ...edit, text: commentsIn(ast, edit) + edit.text })),
  );
}
