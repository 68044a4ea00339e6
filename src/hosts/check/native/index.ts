/** `check` on TypeScript 7, whose tsc cannot be handed other text. Its API can, so the command line is rebuilt on that. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { EXIT } from '../../../node/errors.ts';
import type { Install } from '../../../typescript/install.ts';
import { type Command, isBuild, parseCommand } from './command.ts';
import { runOnce } from './run.ts';
import { loadNative, withSession } from './session.ts';

export async function check(install: Install, args: string[]): Promise<number> {
  const tsc = (stdio: 'inherit' | 'ignore', ...more: string[]): number =>
    spawnSync(process.execPath, [join(install.directory, 'bin/tsc'), ...args, ...more], { stdio }).status ??
    EXIT.failed;
  // Only tsc knows which flags may go with --build. It validates them before it prints help, so adding --help is a
  // quick way to ask.
  const hasFlags = args.slice(1).some((argument) => argument.startsWith('-'));
  if (isBuild(args) && hasFlags && tsc('ignore', '--help') !== EXIT.ok) return tsc('inherit');

  const native = loadNative(install);
  const result = await withSession(native, async (session): Promise<number | Command> => {
    const command = await parseCommand(session.api, args);
    if (!command) return tsc('inherit');
    const { watch, runExternalCode } = command.options;
    return watch || runExternalCode ? command : runOnce(session, command);
  });
  if (typeof result === 'number') return result;
  // TypeScript's process must know this from its start.
  native.runExternalCode = !!result.options.runExternalCode;
  if (result.options.watch) return (await import('./watch.ts')).watch(native, result);
  return withSession(native, (session) => runOnce(session, result));
}
