import type { ReactNode } from 'react';
import type { Compiled } from '../compile/useCompiled.ts';
import type { RunError } from '../preview/state.ts';
import { Icon } from './Icon.tsx';

interface Props {
  compiled: Compiled;
  runError: RunError | undefined;
  /** Shown while the code compiles. */
  action: ReactNode;
  onSelect(line: number, column?: number): void;
}

export function Problems({ compiled: { problems, project, isBroken }, runError, action, onSelect }: Props) {
  return (
    <div className="drawer problems" role="status" aria-label="Problems">
      <button
        x-for={({ message, loc }, index) in problems}
        key={index}
        className="row error"
        x-on:click={() => onSelect(loc.line, loc.column)}
      >
        <Icon name="error" />
        <span>{message}</span>
        <small>
          {loc.line}:{loc.column + 1}
        </small>
      </button>
      <button
        x-if={runError && !isBroken}
        className="row error"
        x-on:click={() => onSelect(runError.line ?? 1)}
      >
        <Icon name="error" />
        <span>In the preview: {runError.text}</span>
        <small>{runError.line}</small>
      </button>
      <div x-if={!isBroken} className="drawer-bar">
        <p x-if={!project}>Compiling…</p>
        <p x-else-if={!runError}>
          <Icon name="check" /> No problems
        </p>
        {project && action}
      </div>
    </div>
  );
}
