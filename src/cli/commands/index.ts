export interface Command {
  help: string;
  /** `-v` and `--version` are passed on to it. */
  takesVersionFlag?: boolean;
  /** Returns the exit code. */
  run(args: string[]): Promise<number>;
}

/** Each is loaded on demand, so that a command never needs the optional peers of another. */
export const COMMANDS = new Map<string, { summary: string; load(): Promise<Command> }>([
  ['init', { summary: "Set up the project's tools, or check their set-up", load: () => import('./init.ts') }],
  ['compile', { summary: 'Compile directives to plain JSX', load: () => import('./compile.ts') }],
  ['check', { summary: 'Run tsc with directives compiled', load: () => import('./check.ts') }],
  ['lsp', { summary: 'Serve an editor, in front of TypeScript 7', load: () => import('./lsp.ts') }],
  ['migrate', { summary: "Rewrite another tool's syntax as ours", load: () => import('./migrate.ts') }],
  ['eject', { summary: 'Rewrite directives as plain JSX, for good', load: () => import('./eject.ts') }],
]);
