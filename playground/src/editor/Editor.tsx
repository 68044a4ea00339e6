import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type EditorState, Transaction } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef } from 'react';
import type { Span } from '../../../src/syntax/ranges.ts';
import type { Compiled } from '../compile/useCompiled.ts';
import type { Project } from '../share/project.ts';
import { common, syntaxOf } from './common.ts';
import { directives, renamePrefix } from './directives.ts';
import { editing } from './editing.ts';
import { toUnderline } from './underlines.ts';

export interface EditorHandle {
  goTo(line: number, column?: number): void;
  renamePrefix(old: string, prefix: string): void;
}

interface Props {
  ref: Ref<EditorHandle>;
  /** Its code is read once. Give the editor a new key to open other code. */
  project: Project;
  compiled: Compiled;
  onChange(code: string): void;
  onCursor(span: Span): void;
}

const settings = new Compartment();

/** The selection, or else the word or the character at the cursor. */
function spanAtCursor(state: EditorState): Span {
  const { main } = state.selection;
  const { from, to } = main.empty ? (state.wordAt(main.head) ?? main) : main;
  if (from < to) return { start: from, end: to };
  const start = from === state.doc.lineAt(from).to ? Math.max(from - 1, 0) : from;
  return { start, end: start + 1 };
}

export function Editor({ ref, project, compiled, onChange, onCursor }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const { language, options } = project;

  const listen = useEffectEvent(({ state, docChanged, selectionSet }: ViewUpdate) => {
    if (docChanged) onChange(state.doc.toString());
    if (docChanged || selectionSet) onCursor(spanAtCursor(state));
  });
  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current ?? undefined,
        doc: project.code,
        extensions: [
          common('Source code'),
          editing,
          settings.of([]),
          EditorView.updateListener.of((update) => listen(update)),
        ],
      }),
  );

  useEffect(() => {
    const view = (editor.current = create());
    return () => view.destroy();
  }, []);

  useEffect(() => {
    editor.current?.dispatch({
      effects: settings.reconfigure([syntaxOf(language), directives(options.prefix)]),
    });
  }, [language, options.prefix]);

  useEffect(() => {
    const view = editor.current;
    if (!view || compiled.project?.code !== view.state.doc.toString()) return;
    const underlines = compiled.problems.map((problem) => toUnderline(problem, view.state.doc.length));
    view.dispatch(setDiagnostics(view.state, underlines));
  }, [compiled]);

  useImperativeHandle(ref, () => ({
    goTo(number, column) {
      const view = editor.current;
      if (!view) return;
      const line = view.state.doc.line(Math.min(number, view.state.doc.lines));
      const anchor = Math.min(line.from + (column ?? Math.max(line.text.search(/\S/), 0)), line.to);
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
      view.focus();
    },
    renamePrefix(old, prefix) {
      // Undo cannot take the option back, so it must not take the names back.
      const annotations = Transaction.addToHistory.of(false);
      editor.current?.dispatch({ changes: renamePrefix(editor.current.state, old, prefix), annotations });
    },
  }));

  return <div ref={parent} className="code" />;
}
