/** What the source and the output have in common. */
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { countColumn, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const MAX_HANG = 24;

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.self], color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp, tags.attributeValue], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.attributeName], color: 'var(--code-constant)' },
  { tag: [tags.tagName, tags.typeName, tags.className], color: 'var(--code-tag)' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
    ],
    color: 'var(--code-function)',
  },
  { tag: [tags.punctuation, tags.operator], color: 'var(--muted)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

/** Indents the rest of a wrapped line, so that nesting can still be read on a phone. */
const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const lines = [];
  let from = 0;
  for (const text of doc.iterLines()) {
    const columns = Math.min(countColumn(text, 2, Math.max(text.search(/\S/), 0)) + 2, MAX_HANG);
    lines.push(Decoration.line({ attributes: { style: `--hang: ${columns}ch` } }).range(from));
    from += text.length + 1;
  }
  return Decoration.set(lines);
});

export const common = (label: string): Extension => [
  // TSX colours JSX rightly too.
  javascript({ jsx: true, typescript: true }),
  lineNumbers(),
  highlightSpecialChars(),
  syntaxHighlighting(colours),
  hangingIndent,
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];
