import type { Diagnostic } from '@codemirror/lint';
import type { Problem } from '../compile/result.ts';

export function toUnderline({ start, end, message, code, fix }: Problem, length: number): Diagnostic {
  return {
    // An unexpected end of the file lies past the last character.
    from: Math.max(Math.min(start, length - 1), 0),
    to: Math.min(end, length),
    severity: 'error',
    message,
    source: code,
    actions:
      fix === undefined
        ? []
        : [{ name: 'Fix', apply: (view, from, to) => view.dispatch({ changes: { from, to, insert: fix } }) }],
  };
}
