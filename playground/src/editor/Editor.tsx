import { isolateHistory, redo, undo } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef } from 'react';
import type { Span, TextEdit } from '../../../src/syntax/ranges.ts';
import type { Compiled } from '../compile/useCompiled.ts';
import { isSameProject, type Project } from '../share/project.ts';
import { common } from './common.ts';
import { directives } from './directives.ts';
import { editing } from './editing.ts';
import { projectOf, setSettings, type Settings, settings, withSettings } from './project-state.ts';
import { toUnderline } from './underlines.ts';

export interface EditorHandle {
  goTo(line: number, column?: number): void;
  /** Scrolls to an offset, and leaves the focus, which on a phone would bring up the keyboard. */
  reveal(offset: number): void;
  /** Makes one undoable step, unless the project is no longer `from`. Returns whether it did. */
  change(from: Project, edits: TextEdit[], settings?: Partial<Settings>): boolean;
}

interface Props {
  ref: Ref<EditorHandle>;
  /** It is read only when `revision` changes. */
  project: Project;
  revision: number;
  compiled: Compiled;
  onChange(project: Project): void;
  onCursor(span: Span): void;
}

/** How many projects keep their undo history while another is open. */
const REMEMBERED = 30;

/** The selection, or else the word or the character at the cursor. */
function spanAtCursor(state: EditorState): Span {
  const { main } = state.selection;
  const { from, to } = main.empty ? (state.wordAt(main.head) ?? main) : main;
  if (from < to) return { start: from, end: to };
  const start = from === state.doc.lineAt(from).to ? Math.max(from - 1, 0) : from;
  return { start, end: start + 1 };
}

export function Editor({ ref, project, revision, compiled, onChange, onCursor }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const closed = useRef<EditorState[]>([]);

  const listen = useEffectEvent(({ state, startState, docChanged, selectionSet }: ViewUpdate) => {
    if (docChanged || state.field(settings) !== startState.field(settings)) onChange(projectOf(state));
    if (docChanged || selectionSet) onCursor(spanAtCursor(state));
  });
  const open = useEffectEvent(() => {
    const listener = EditorView.updateListener.of((update) => listen(update));
    const extensions = [common('Source code'), editing, withSettings(project), directives, listener];
    const known = closed.current.findLast((state) => isSameProject(projectOf(state), project));
    const state = known ?? EditorState.create({ doc: project.code, extensions });
    return new EditorView({ parent: parent.current ?? undefined, state });
  });

  useEffect(() => {
    const view = (editor.current = open());
    return () => {
      closed.current = [...closed.current, view.state].slice(-REMEMBERED);
      view.destroy();
    };
  }, [revision]);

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
    reveal: (offset) =>
      editor.current?.dispatch({
        selection: { anchor: offset },
        effects: EditorView.scrollIntoView(offset, { y: 'center' }),
      }),
    change(from, edits, next) {
      const view = editor.current;
      if (!view || !isSameProject(projectOf(view.state), from)) return false;
      view.dispatch({
        changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
        effects: next && setSettings.of({ ...view.state.field(settings), ...next }),
        annotations: isolateHistory.of('full'),
      });
      return true;
    },
  }));

  /** After a click on a button, the keys for undo should still work. A text field has its own. */
  function undoFromOutside(event: KeyboardEvent) {
    if (!editor.current || (event.target as Element).closest('input, .cm-editor')) return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)(editor.current);
  }

  return <div ref={parent} className="code" x-on:keydown_mod_z_window={undoFromOutside} />;
}
