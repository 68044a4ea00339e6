import { useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { editBetween, type Span } from '../../../src/syntax/ranges.ts';
import { useCompiled } from '../compile/useCompiled.ts';
import type { Report } from '../convert/index.ts';
import { Editor, type EditorHandle } from '../editor/Editor.tsx';
import { OutputPane } from '../editor/OutputPane.tsx';
import { Preview } from '../preview/Preview.tsx';
import type { RunError } from '../preview/state.ts';
import { hasUnsaved } from '../share/draft.ts';
import { ConvertButton, ConvertReport } from './Convert.tsx';
import { Header } from './Header.tsx';
import { Icon } from './Icon.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { Problems } from './Problems.tsx';
import { SourceBar } from './SourceBar.tsx';
import { Split } from './Split.tsx';
import { useTheme } from './useTheme.ts';
import { edit, getWorkspace, subscribe } from './workspace.ts';

/** A narrow screen shows one of these at a time. */
const VIEWS = [
  ['source', 'Code'],
  ['preview', 'Preview'],
  ['compiled', 'Compiled'],
] as const;

export function App() {
  const workspace = useSyncExternalStore(subscribe, getWorkspace);
  const { project, revision, notice } = workspace;
  const compiled = useCompiled(project, revision);
  const { problems, output, program, isBroken } = compiled;
  const [theme, toggleTheme] = useTheme();
  const [view, setView] = useState<(typeof VIEWS)[number][0]>('source');
  const [cursor, setCursor] = useState<{ span: Span; revision: number }>();
  const [runError, setRunError] = useState<RunError>();
  const [report, setReport] = useState<Report>();
  const language =
    compiled.project?.language === project.language
      ? (compiled.language ?? project.language)
      : project.language;
  const editor = useRef<EditorHandle>(null);
  const isInStep = compiled.project === project && !isBroken && cursor?.revision === revision;

  function goTo(line: number, column?: number) {
    // A hidden editor cannot take the focus.
    flushSync(() => setView('source'));
    editor.current?.goTo(line, column);
  }

  function showReport(next: Report) {
    setReport(next);
    if (next.converted > 0) editor.current?.reveal(next.firstAt);
  }

  const change: EditorHandle['change'] = (...args) => !!editor.current?.change(...args);

  return (
    <>
      <Header workspace={workspace} theme={theme} onToggleTheme={toggleTheme} />
      <p x-if={hasUnsaved()} className="notice error lasting" role="alert">
        This browser would not save your draft. Use Share to keep it, or delete older drafts to make room.
      </p>
      <NoticeBar x-if={notice} notice={notice} />
      <main data-view={view}>
        <Split direction="columns" label="Width of the editor" initial={50}>
          <section x-slot:first className="pane source" aria-label="Source">
            <SourceBar key={revision} project={project} language={language} onChange={change} />
            <Editor
              ref={editor}
              project={project}
              revision={revision}
              compiled={compiled}
              onChange={edit}
              onCursor={(span) => setCursor({ span, revision })}
            />
            <ConvertReport
              x-if={report?.code === project.code}
              report={report}
              onSelect={goTo}
              onUndo={() => change(project, [editBetween(project.code, report.before)])}
              onClose={() => setReport(undefined)}
            />
            <Problems compiled={compiled} runError={runError} onSelect={goTo}>
              <ConvertButton
                x-slot:action
                project={project}
                hasDirectives={!!output?.hasDirectives}
                onChange={change}
                onReport={showReport}
              />
            </Problems>
          </section>
          <Split x-slot:second direction="rows" label="Height of the preview" initial={52}>
            <Preview
              x-slot:first
              key={revision}
              program={program}
              isBroken={isBroken}
              theme={theme}
              onShowLine={goTo}
              onError={setRunError}
            />
            <OutputPane
              x-slot:second
              output={output}
              isBroken={isBroken}
              cursor={isInStep ? cursor.span : undefined}
            />
          </Split>
        </Split>
      </main>
      <nav className="views" aria-label="Panes">
        <button
          x-for={[id, title] in VIEWS}
          key={id}
          aria-pressed={view === id}
          x-on:click={() => setView(id)}
        >
          <Icon name={id} /> {title}
          <span x-if={id === 'source' && (isBroken || runError)} className="tag error">
            {problems.length || 1}
          </span>
        </button>
      </nav>
    </>
  );
}
