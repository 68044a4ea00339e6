/** Marks the output that matches the cursor. */
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '../../../src/syntax/ranges.ts';

const replace = StateEffect.define<DecorationSet>();
const mark = Decoration.mark({ class: 'cm-match' });
const line = Decoration.line({ class: 'cm-match-line' });

export const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(replace))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** The text of a span on each of its lines, without the indentation. */
function byLine({ state }: EditorView, { start, end }: Span): Span[] {
  return Array.from(state.sliceDoc(start, end).matchAll(/\S(.*\S)?/g), ({ index, 0: text }) => ({
    start: start + index,
    end: start + index + text.length,
  }));
}

export function highlight(view: EditorView, spans: Span[]): void {
  const shown = spans.flatMap((span) => byLine(view, span)).sort((a, b) => a.start - b.start);
  const ranges = shown.flatMap(({ start, end }) => [
    mark.range(start, end),
    line.range(view.state.doc.lineAt(start).from),
  ]);
  const scroll = shown[0]
    ? [EditorView.scrollIntoView(shown[0].start, { yMargin: view.dom.clientHeight * 0.4 })]
    : [];
  view.dispatch({ effects: [replace.of(Decoration.set(ranges, true)), ...scroll] });
}
