import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useRef, useState } from 'react';
import { editBetween, type Span } from '../../../src/syntax/ranges.ts';
import { matchesOf, toFormatted } from '../compile/matches.ts';
import type { Output } from '../compile/result.ts';
import { common } from './common.ts';
import { highlight, highlights } from './highlight.ts';

interface Props {
  output?: Output;
  isBroken: boolean;
  /** Absent while the output is behind the source. */
  cursor?: Span;
}

/** Changes only what differs, which keeps the scroll position. */
function setText(view: EditorView, text: string): void {
  const edit = editBetween(view.state.doc.toString(), text);
  view.dispatch({ changes: { from: edit.start, to: edit.end, insert: edit.text } });
}

export function OutputPane({ output, isBroken, cursor }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [isFormatted, setIsFormatted] = useState(true);
  const formatted = isFormatted ? output?.formatted : undefined;
  const text = (formatted ?? output)?.code ?? '';

  useEffect(() => {
    const extensions = [
      common('Compiled code'),
      highlights,
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
    ];
    const view = (editor.current = new EditorView({ parent: parent.current ?? undefined, extensions }));
    return () => view.destroy();
  }, []);

  useEffect(() => {
    if (editor.current) setText(editor.current, text);
  }, [text]);

  useEffect(() => {
    const spans = output && cursor ? matchesOf(output.segments, cursor) : [];
    if (editor.current)
      highlight(editor.current, formatted ? spans.flatMap((span) => toFormatted(formatted, span)) : spans);
  }, [output, formatted, cursor]);

  return (
    <section className="pane output" aria-label="Compiled">
      <header className="pane-bar">
        <h2>Compiled</h2>
        <span x-if={output && isBroken} className="tag warning">
          Last version that compiled
        </span>
        <label className="field push" title="Lay the compiler's output out with Prettier">
          <input type="checkbox" x-model={isFormatted} /> Format
        </label>
      </header>
      <div ref={parent} className="code" />
    </section>
  );
}
