import { useState } from 'react';
import { isPrefix } from '../../../src/compiler/index.ts';
import type { Project } from '../share/project.ts';
import { edit } from './workspace.ts';

const LANGUAGES = ['jsx', 'tsx'] as const;

export function SourceBar({ project, onPrefix }: { project: Project; onPrefix(prefix: string): void }) {
  const { language, options } = project;
  // Half-typed text stays in the field, and the project keeps the last valid prefix.
  const [text, setText] = useState(options.prefix);
  const isValid = isPrefix(text);

  function type(next: string) {
    setText(next);
    if (isPrefix(next) && next !== options.prefix) onPrefix(next);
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
          aria-invalid={!isValid}
          aria-describedby={isValid ? undefined : 'prefix-help'}
          x-on:blur={() => setText(options.prefix)}
        />
      </label>
      <p x-if={!isValid} id="prefix-help" className="hint" role="alert">
        Use a name such as x or v, without the final hyphen.
      </p>
      <div className="segments" role="group" aria-label="Language">
        <button
          x-for={each in LANGUAGES}
          key={each}
          aria-pressed={each === language}
          x-on:click={() => each !== language && edit({ language: each })}
        >
          {each.toUpperCase()}
        </button>
      </div>
    </header>
  );
}
