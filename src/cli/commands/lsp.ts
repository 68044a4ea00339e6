import { serve } from '../../hosts/editor/server/index.ts';
import { UsageError } from '../../node/errors.ts';
import { parseArguments } from '../shared/arguments.ts';

export const help = `Usage: jsx-directives lsp --stdio

A language server for any editor. It starts the server of the project's own TypeScript 7,
and stands between the two, so that types and directives work together. Use it in place
of "tsc --lsp --stdio". Before TypeScript 7, use the jsx-directives/typescript plugin.

Options:
      --stdio  Talk to the editor on standard input and output
  -h, --help   Show this help`;

export function run(args: string[]): Promise<number> {
  // Some editors add their process id.
  const { values, positionals } = parseArguments(args, {
    stdio: { type: 'boolean' },
    clientProcessId: { type: 'string' },
  });
  if (!values.stdio || positionals.length > 0) throw new UsageError('Write jsx-directives lsp --stdio.');
  return serve(process.stdin, process.stdout);
}
