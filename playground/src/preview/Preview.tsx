import { useEffect, useEffectEvent, useReducer, useState } from 'react';
import { Icon } from '../app/Icon.tsx';
import type { Program } from '../compile/result.ts';
import type { Theme } from '../frame/protocol.ts';
import { Console } from './Console.tsx';
import { Frame } from './Frame.tsx';
import { hasHung } from './hang-marks.ts';
import { INITIAL, reduce, type RunError } from './state.ts';

// It holds a second React, which the editor need not wait for.
const frameDocument = import('virtual:frame-document');

interface Props {
  program?: Program;
  isBroken: boolean;
  theme: Theme;
  onShowLine(line: number): void;
  onError(error: RunError | undefined): void;
}

export function Preview({ program, isBroken, theme, onShowLine, onError }: Props) {
  const [{ live, pending, error, isPaused, entries }, dispatch] = useReducer(reduce, INITIAL);
  const [html, setHtml] = useState<string | null>();
  const runs = [live, pending].filter((run) => run !== undefined);
  const line = error?.line;

  const start = () => program && dispatch({ type: 'start', program });
  const startUnlessHung = useEffectEvent(() => {
    if (program && hasHung(program.script)) dispatch({ type: 'pause' });
    else start();
  });
  useEffect(() => startUnlessHung(), [program]);
  useEffect(() => {
    onError(error);
    return () => onError(undefined);
  }, [error, onError]);
  useEffect(() => {
    frameDocument.then(
      (module) => setHtml(module.default),
      () => setHtml(null),
    );
  }, []);

  return (
    <section className="pane preview" aria-label="Preview">
      <header className="pane-bar">
        <h2>Preview</h2>
        <span x-if={live && (isBroken || (!pending && live.program !== program))} className="tag warning">
          Last working version
        </span>
        <span x-else-if={live?.program.takesProps} className="tag">
          Given no props
        </span>
        <button
          className="quiet icon push"
          aria-label="Restart the preview"
          title="Restart the preview"
          disabled={!program}
          x-on:click={start}
        >
          <Icon name="restart" />
        </button>
      </header>
      <div className="stage" aria-busy={!!pending}>
        <Frame
          x-for={run in runs}
          x-if={html}
          key={run.id}
          html={html}
          run={run}
          isLive={run === live}
          theme={theme}
          dispatch={dispatch}
        />
        <p x-if={html === null} className="placeholder">
          The preview could not be loaded. Check your connection and reload.
        </p>
        <div x-else-if={program?.missing.length} className="placeholder" role="alert">
          <strong>The preview has only React</strong>
          <span className="missing">
            It cannot import {program.missing.map((name) => `"${name}"`).join(', ')}.
          </span>
          Compiling and converting work without them.
        </div>
        <div x-else-if={isPaused} className="placeholder" role="alert">
          <strong>The preview is paused</strong>
          The code stopped responding when it last ran. Edit it, or try again.
          <button x-on:click={start}>Run again</button>
        </div>
        <p x-else-if={!live && !error} className="placeholder">
          {isBroken ? 'The preview appears when the code compiles.' : 'Starting…'}
        </p>
      </div>
      <div x-if={error} className="run-error" role="alert">
        <Icon name="error" />
        <pre>{error.text}</pre>
        <button x-if={line && !isBroken} className="link" x-on:click={() => onShowLine(line)}>
          Line {line}
        </button>
      </div>
      <Console entries={entries} onClear={() => dispatch({ type: 'clear' })} />
    </section>
  );
}
