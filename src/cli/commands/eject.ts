import { readFileSync } from 'node:fs';
import type { Catalogue } from '../../codemods/eject/runtime/catalogue.ts';
import { createEjection } from '../../codemods/eject/index.ts';
import { RuntimeFile } from '../../codemods/eject/runtime/file.ts';
import { withTypes } from '../../typescript/types/index.ts';
import { RUN_FLAGS, RUN_HELP } from '../run/flags.ts';
import { runCodemod } from '../run/index.ts';
import { parseArguments } from '../shared/arguments.ts';
import { optionsFromFlags } from '../shared/config.ts';

export const help = `Usage: jsx-directives eject <files or folders> [options]

Rewrites directives and tags as plain JSX. It shows a diff, and changes nothing without --write.

Options:
      --runtime-file <file>  Put the helpers that are still needed in this .ts, .js, .mjs
                             or .cjs file, so that the package can be uninstalled
${RUN_HELP}`;

const FLAGS = { ...RUN_FLAGS, 'runtime-file': { type: 'string' } } as const;

// The build puts it beside this module.
const readCatalogue = (): Catalogue =>
  JSON.parse(readFileSync(new URL('helpers.json', import.meta.url), 'utf8'));

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const options = await optionsFromFlags(values);
  const path = values['runtime-file'];
  return withTypes(options, (types) =>
    runCodemod(positionals, { ...values, entersDotFolders: true, isOneWay: true }, (sources) => {
      const runtime = path === undefined ? undefined : new RuntimeFile(path, readCatalogue(), sources);
      return createEjection(options, runtime, types);
    }),
  );
}
