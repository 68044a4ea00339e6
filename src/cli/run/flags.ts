import { OPTION_FLAGS } from '../shared/config.ts';

/** The flags of every command that runs a codemod. */
export const RUN_FLAGS = {
  ...OPTION_FLAGS,
  write: { type: 'boolean', short: 'w' },
  'no-format': { type: 'boolean' },
} as const;

export interface RunFlags {
  write?: boolean;
  'no-format'?: boolean;
}

export const RUN_HELP = `  -w, --write                Change the files, in place of showing a diff
      --no-format            Do not run the project's formatter on changed files
      --prefix <name>        What directive names start with (default: x)
      --config <file>        A JSON file or a JavaScript module that holds the options
  -h, --help                 Show this help`;
