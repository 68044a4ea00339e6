import type { Problem } from '../compile/result.ts';
import { Icon } from './Icon.tsx';

interface Props {
  problems: Problem[];
  isReady: boolean;
  onSelect(line: number, column: number): void;
}

export function Problems({ problems, isReady, onSelect }: Props) {
  return (
    <div className="drawer problems" role="status" aria-label="Problems">
      <button
        x-for={({ message, loc }, index) in problems}
        key={index}
        className="error"
        x-on:click={() => onSelect(loc.line, loc.column)}
      >
        <Icon name="error" />
        <span>{message}</span>
        <small>
          {loc.line}:{loc.column + 1}
        </small>
      </button>
      <p x-empty className="drawer-bar">
        <Icon x-if={isReady} name="check" /> {isReady ? 'No problems' : 'Loading the compiler…'}
        <span className="push wide-only">Move the cursor to see what each part becomes</span>
      </p>
    </div>
  );
}
