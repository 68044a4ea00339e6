import { useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import type { Span } from '../../../src/syntax/ranges.ts';
import { useCompiled } from '../compile/useCompiled.ts';
import { Editor, type EditorHandle } from '../editor/Editor.tsx';
import { OutputPane } from '../editor/OutputPane.tsx';
import { Preview } from '../preview/Preview.tsx';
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
  const editor = useRef<EditorHandle>(null);
  const isInStep = compiled.project === project && !isBroken && cursor?.revision === revision;

  function goTo(line: number, column?: number) {
    // A hidden editor cannot take the focus.
    flushSync(() => setView('source'));
    editor.current?.goTo(line, column);
  }

  function changePrefix(prefix: string) {
    editor.current?.renamePrefix(project.options.prefix, prefix);
    edit({ options: { prefix } });
  }

  return (
    <>
      <Header workspace={workspace} theme={theme} onToggleTheme={toggleTheme} />
      <NoticeBar x-if={notice} notice={notice} />
      <main data-view={view}>
        <Split direction="columns" label="Width of the editor" initial={50}>
          <section x-slot:first className="pane source" aria-label="Source">
            <SourceBar key={`bar ${revision}`} project={project} onPrefix={changePrefix} />
            <Editor
              key={revision}
              ref={editor}
              project={project}
              compiled={compiled}
              onChange={(code) => edit({ code })}
              onCursor={(span) => setCursor({ span, revision })}
            />
            <Problems problems={problems} isReady={!!compiled.project} onSelect={goTo} />
          </section>
          <Split x-slot:second direction="rows" label="Height of the preview" initial={52}>
            <Preview x-slot:first program={program} isBroken={isBroken} theme={theme} onShowLine={goTo} />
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
          <span x-if={id === 'source' && isBroken} className="tag error">
            {problems.length}
          </span>
        </button>
      </nav>
    </>
  );
}
