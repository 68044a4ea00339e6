/** Quick fixes for the compiler's diagnostics. */
import { type Diagnostic, spellingsIn } from '../../../compiler/index.ts';
import { newlineOf } from '../../../syntax/lines.ts';
import { contains, endOf, type Span, spanOf, startOf, type TextEdit } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';

export interface Fix {
  diagnostic: Diagnostic;
  title: string;
  edits: TextEdit[];
}

export function fixesAt(document: Document, range: Span): Fix[] {
  return document.analysis.diagnostics.flatMap((diagnostic) => {
    const { code, start, end, fix } = diagnostic;
    if (end < range.start || range.end < start) return [];
    if (fix !== undefined) return { diagnostic, title: `Write ${fix}`, edits: [{ start, end, text: fix }] };
    const edits = code === 'template-element' && templateToFragment(document, diagnostic);
    return edits ? { diagnostic, title: 'Write <Fragment> in place of <template>', edits } : [];
  });
}

/** For an error that TypeScript has found for us, and that starts at `start` in the source. */
export function spellingFixes(message: string, start: number): Omit<Fix, 'diagnostic'>[] {
  const { name = '', spellings = [] } = spellingsIn(message) ?? {};
  return spellings.map((text) => ({
    title: `Write ${text}`,
    edits: [{ start, end: start + name.length, text }],
  }));
}

function templateToFragment({ analysis, source }: Document, { start }: Diagnostic): TextEdit[] | undefined {
  const { lowered, mended } = analysis;
  const at = mended.fromSource(start);
  const element = lowered?.elements.findLast(({ openingElement }) =>
    contains(openingElement, { start: at, end: at }),
  );
  if (!lowered || !element || mended.guesses.length > 0) return undefined;

  const imports = lowered.program.body.filter((statement) => statement.type === 'ImportDeclaration');
  const fromReact = imports.filter(
    ({ source, importKind }) => /^p?react$/.test(source.value) && importKind !== 'type',
  );
  const specifiers = fromReact.flatMap(({ specifiers }) => specifiers);
  const named = specifiers.filter((each) => each.type === 'ImportSpecifier');
  const imported = named.find(
    ({ imported }) => imported.type === 'Identifier' && imported.name === 'Fragment',
  );
  const whole = specifiers.find(({ type }) => type !== 'ImportSpecifier');
  const name = imported?.local.name ?? (whole ? `${whole.local.name}.Fragment` : 'Fragment');

  const tags = [element.openingElement, element.closingElement ?? []].flat();
  const edits = tags.map((tag) => ({ ...spanOf(tag.name), text: name }));
  if (!imported && !whole) {
    // The name is taken, or the file is a script, which an import would break.
    if (/\bFragment\b/.test(source) || lowered.program.sourceType === 'script') return undefined;
    const [first] = named;
    const last = imports.at(-1) ?? lowered.program.directives.at(-1);
    const line = "import { Fragment } from 'react';";
    const place = first ? startOf(first) : last ? endOf(last) : startOf(lowered.program.body[0] ?? {});
    const text = first ? 'Fragment, ' : last ? newlineOf(source) + line : line + newlineOf(source);
    edits.unshift({ start: place, end: place, text });
  }
  return edits.map((edit) => ({ ...edit, ...mended.spanToSource(edit) }));
}
