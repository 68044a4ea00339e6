/** What the page and the preview's frame say to each other. */
export type Theme = 'light' | 'dark';

export const LOOP_GUARD = '__playgroundLoopGuard';
export const IMPORT_META = '__playgroundImportMeta';
export const MODULE_NAMES = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'jsx-directives/runtime',
  'jsx-directives/runtime/react',
  'jsx-directives/tags',
] as const;
/** A file that a bundler would load. The frame has a stand-in for it. */
export const ASSET = /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico)(\?\w+)?$/;
export const LEVELS = ['log', 'info', 'debug', 'warn', 'error'] as const;
export const MAX_TEXT = 4000;

export type Level = (typeof LEVELS)[number];

export type ToFrame = { type: 'run'; script: string } | { type: 'theme'; theme: Theme } | { type: 'ping' };

export type FromFrame =
  | { type: 'ready' | 'rendered' | 'pong' | 'clear' }
  | { type: 'log'; level: Level; text: string }
  /** `failed` means that the first render did not succeed. `line` is in the script. */
  | { type: 'error' | 'failed'; text: string; line?: number };

/** The visitor's code can post anything, so nothing is taken on trust. */
export function readMessage(data: unknown): FromFrame | undefined {
  if (typeof data !== 'object' || data === null) return;
  const { type, level, text, line } = data as Record<string, unknown>;
  if (type === 'ready' || type === 'rendered' || type === 'pong' || type === 'clear') return { type };
  if (typeof text !== 'string') return;
  const short = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
  if (type === 'log') return { type, level: LEVELS.find((each) => each === level) ?? 'log', text: short };
  if (type === 'error' || type === 'failed')
    return { type, text: short, line: typeof line === 'number' ? line : undefined };
}
