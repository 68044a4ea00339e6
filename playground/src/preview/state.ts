import type { Program } from '../compile/result.ts';
import type { FromFrame, Level } from '../frame/protocol.ts';

const MAX_ENTRIES = 200;
const NO_PROPS =
  'The preview passes no props. To give some, add an App that renders the component, as the default export.';

export interface Run {
  id: number;
  program: Program;
}

export interface Entry {
  id: number;
  level: Level;
  text: string;
  count: number;
}

export interface RunError {
  text: string;
  line?: number;
}

export interface State {
  /** The run on show. It is replaced only by one that has rendered. */
  live?: Run;
  pending?: Run;
  error?: RunError;
  isPaused: boolean;
  entries: Entry[];
  nextId: number;
}

export type Action =
  | { type: 'start'; program: Program }
  | { type: 'pause' | 'clear' }
  | { type: 'message'; run: Run; message: FromFrame };

export const INITIAL: State = { isPaused: false, entries: [], nextId: 0 };

function log(state: State, level: Level, text: string): State {
  const last = state.entries.at(-1);
  if (last?.level === level && last.text === text)
    return { ...state, entries: state.entries.with(-1, { ...last, count: last.count + 1 }) };
  const entries = [...state.entries, { id: state.nextId, level, text, count: 1 }].slice(-MAX_ENTRIES);
  return { ...state, entries, nextId: state.nextId + 1 };
}

function receive(state: State, run: Run, message: FromFrame): State {
  // A frame that is being replaced has nothing to say about the new code.
  if (run !== (state.pending ?? state.live)) return state;
  switch (message.type) {
    case 'rendered':
      return { ...state, live: run, pending: undefined };
    case 'log':
      return log(state, message.level, message.text);
    case 'clear':
      return { ...state, entries: [] };
    case 'error':
    case 'failed': {
      const hint = message.type === 'failed' && run.program.takesProps ? `\n${NO_PROPS}` : '';
      const error = { text: message.text + hint, line: run.program.lines[(message.line ?? 0) - 1] };
      return { ...state, error, pending: message.type === 'failed' ? undefined : state.pending };
    }
    default:
      return state;
  }
}

export function reduce(state: State, action: Action): State {
  switch (action.type) {
    case 'start': {
      if (action.program.missing.length > 0) return { ...INITIAL, nextId: state.nextId };
      const pending = { id: state.nextId, program: action.program };
      return { ...INITIAL, live: state.live, pending, nextId: state.nextId + 1 };
    }
    case 'pause':
      return { ...INITIAL, isPaused: true, entries: state.entries, nextId: state.nextId };
    case 'clear':
      return { ...state, entries: [] };
    case 'message':
      return receive(state, action.run, action.message);
  }
}
