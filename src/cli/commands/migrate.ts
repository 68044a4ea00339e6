import { unwiredBuilds } from '../../codemods/init/index.ts';
import { createMigration, DIALECT_NAMES } from '../../codemods/migrate/index.ts';
import { createPlainMigration } from '../../codemods/migrate/plain/index.ts';
import { withTypes } from '../../typescript/types/index.ts';
import { GROUPS } from '../../rewrite/plain/index.ts';
import { RUN_FLAGS, RUN_HELP } from '../run/flags.ts';
import { runCodemod } from '../run/index.ts';
import { parseArguments } from '../shared/arguments.ts';
import { optionsFromFlags } from '../shared/config.ts';
import { UsageError } from '../../node/errors.ts';

const TOOLS = ['jsx', ...DIALECT_NAMES] as const;

export const help = `Usage: jsx-directives migrate --from <tool> <files or folders> [options]

Rewrites plain JSX, or another tool's syntax, as ours. It shows a diff, and changes nothing
without --write.

Tools:
${TOOLS.map((name) => `  ${name}`).join('\n')}

Options:
      --from <tool>          The tool that the files are written for
      --only <list>          With --from jsx: add only some of ${GROUPS.join(',')}
${RUN_HELP}`;

const FLAGS = { ...RUN_FLAGS, from: { type: 'string' }, only: { type: 'string' } } as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const dialect = TOOLS.find((name) => name === values.from);
  if (!dialect) {
    const fault =
      values.from === undefined ? 'Name a tool with --from' : `Cannot migrate from "${values.from}"`;
    throw new UsageError(`${fault}. Use one of: ${TOOLS.join(', ')}.`);
  }
  if (values.only !== undefined && dialect !== 'jsx') throw new UsageError('--only is for --from jsx.');
  const only = values.only?.split(',').map((name) => name.trim()) ?? GROUPS;
  const unknown = only.find((name) => !GROUPS.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`--only does not know "${unknown}". Use some of: ${GROUPS.join(',')}.`);

  const options = await optionsFromFlags(values);
  return withTypes(options, (types) =>
    runCodemod(positionals, { ...values, checkProject: unwiredBuilds }, (sources) =>
      dialect === 'jsx'
        ? createPlainMigration(options, types, only)
        : { codemod: createMigration(dialect, options, sources) },
    ),
  );
}
