import { useState } from 'react';
import { isPrefix } from '../../../src/compiler/index.ts';
import { runTask } from '../compile/client.ts';
import type { EditorHandle } from '../editor/Editor.tsx';
import type { Project } from '../share/project.ts';

const LANGUAGES = ['jsx', 'tsx'] as const;

interface Props {
  project: Project;
  /** What the code is read as, which is TSX if it has types. */
  language: Project['language'];
  onChange: EditorHandle['change'];
}

export function SourceBar({ project, language, onChange }: Props) {
  // Typed text waits for Enter or blur. On the way to `data-x`, the prefix `data` would take in `data-slot`.
  const [typed, setTyped] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const text = typed ?? project.options.prefix;
  const hint =
    typed === undefined || isPrefix(typed) ? refusal : 'Use a name such as x or v, without the final hyphen.';

  function type(next: string) {
    setTyped(next);
    setRefusal(undefined);
  }

  async function commit() {
    if (isPrefix(text) && text !== project.options.prefix) {
      const edits = (await runTask('renamePrefix', project, text)) ?? 'The compiler could not be loaded.';
      if (typeof edits === 'string') setRefusal(`The prefix stays ${project.options.prefix}. ${edits}`);
      else if (!onChange(project, edits, { options: { prefix: text } }))
        setRefusal('The code changed meanwhile. Try again.');
    }
    setTyped((latest) => (latest === text ? undefined : latest));
  }

  return (
    <header className="pane-bar">
      <h2>App.{language}</h2>
      <label
        className="field push"
        title="What directives start with. Changing it renames those in the code."
      >
        Prefix
        <input
          className="prefix"
          x-model={[text, type]}
          maxLength={32}
          spellCheck={false}
          autoCapitalize="none"
          autoComplete="off"
          aria-invalid={!!hint}
          aria-describedby={hint && 'prefix-help'}
          x-on:keydown_enter={(event) => event.currentTarget.blur()}
          x-on:blur={commit}
        />
      </label>
      <p
        x-if={hint}
        id="prefix-help"
        className="hint"
        role="alert"
        x-on:pointerdown_window={() => setRefusal(undefined)}
      >
        {hint}
      </p>
      <div className="segments" role="group" aria-label="Language">
        <button
          x-for={each in LANGUAGES}
          x-let={{ isOverruled: each === project.language && each !== language }}
          key={each}
          aria-pressed={each === language}
          aria-disabled={isOverruled}
          title={isOverruled ? 'This code has types, so it is read as TSX.' : undefined}
          x-on:click={() => each !== project.language && onChange(project, [], { language: each })}
        >
          {each.toUpperCase()}
        </button>
      </div>
    </header>
  );
}
