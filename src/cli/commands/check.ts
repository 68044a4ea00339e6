import { OptionsError } from '../../compiler/index.ts';
import { findTypeScript } from '../../typescript/install.ts';
import { UsageError } from '../../node/errors.ts';

export const help = `Usage: jsx-directives check [tsc's options]

Runs the project's own TypeScript (5.9 or later) with directives compiled.
It stands in for tsc, with the same flags, output and exit codes.

  jsx-directives check --noEmit
  jsx-directives check -p tsconfig.app.json --watch
  jsx-directives check -b

Options for directives come from jsx-directives.config.json, and from the
"jsx-directives/typescript" entry under "plugins" in tsconfig.json.
--fix first writes the spelling of each x-model that the types decide.
--all lists the flags of tsc.`;

export const takesVersionFlag = true;

export async function run(written: string[]): Promise<number> {
  const typescript = findTypeScript(process.cwd());
  const args = written.filter((each) => each !== '--fix');
  if (written.includes('--fix')) (await import('../../hosts/check/fix.ts')).fixSpellings(args);
  const host = typescript.isNative
    ? await import('../../hosts/check/native/index.ts')
    : await import('../../hosts/check/classic.ts');
  try {
    return await host.check(typescript, args);
  } catch (error) {
    throw error instanceof OptionsError ? new UsageError(error.message) : error;
  }
}
