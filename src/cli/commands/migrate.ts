import { createMigration, DIALECT_NAMES } from '../../codemods/migrate/index.ts';
import { RUN_FLAGS, RUN_HELP } from '../run/flags.ts';
import { runCodemod } from '../run/index.ts';
import { parseArguments } from '../shared/arguments.ts';
import { optionsFromFlags } from '../shared/config.ts';
import { UsageError } from '../../node/errors.ts';

export const help = `Usage: jsx-directives migrate --from <tool> <files or folders> [options]

Rewrites another tool's syntax as ours. It shows a diff, and changes nothing without --write.

Tools:
${DIALECT_NAMES.map((name) => `  ${name}`).join('\n')}

Options:
      --from <tool>          The tool that the files are written for
${RUN_HELP}`;

const FLAGS = { ...RUN_FLAGS, from: { type: 'string' } } as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const dialect = DIALECT_NAMES.find((name) => name === values.from);
  if (!dialect) {
    const fault =
      values.from === undefined ? 'Name a tool with --from' : `Cannot migrate from "${values.from}"`;
    throw new UsageError(`${fault}. Use one of: ${DIALECT_NAMES.join(', ')}.`);
  }
  const options = await optionsFromFlags(values);
  return runCodemod(positionals, values, (sources) => ({
    codemod: createMigration(dialect, options, sources),
  }));
}
