/** Finds and starts TypeScript 7's language server. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import * as lsp from 'vscode-languageserver-protocol/node';
import { UsageError } from '../../../node/errors.ts';
import { findTypeScript, type Install } from '../../../typescript/install.ts';
import { pathOf } from './files.ts';

export interface TypeScriptServer {
  connection: lsp.MessageConnection;
  stop(): void;
}

/** How much of what a dying server prints is passed on. */
const LAST_WORDS = 500;

/** The folders that the editor has open. */
export function foldersOf({ workspaceFolders, rootUri }: lsp.InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
  return uris.flatMap((uri) => pathOf(uri) ?? []);
}

/** @throws UsageError */
function findNative(folders: string[]): Install {
  const installs = [...folders, process.cwd()].flatMap((folder) => {
    try {
      return findTypeScript(folder);
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  });
  const native = installs.find(({ isNative }) => isNative);
  if (native) return native;
  const found = installs[0] ? `has ${installs[0].version}` : 'has none of 5.9 or later';
  throw new UsageError(
    `jsx-directives lsp needs TypeScript 7, but this project ${found}. Install typescript@7, or have the editor run tsserver with the jsx-directives/typescript plugin.`,
  );
}

/** @throws UsageError */
export function startTypeScript(folders: string[], onEnd: (reason: string) => void): TypeScriptServer {
  const { directory, version } = findNative(folders);
  const child = spawn(process.execPath, [join(directory, 'bin/tsc'), '--lsp', '--stdio'], {
    windowsHide: true,
  });
  let printed = '';
  let isStopped = false;
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    process.stderr.write(text);
    printed = (printed + text).slice(-LAST_WORDS);
  });
  // A write to a server that has died fails. Its end is reported once, below.
  child.stdin.on('error', () => {});
  child.on('error', ({ message }) => (printed = message));
  child.on('close', (code, signal) => {
    const how = signal ?? `exit code ${code}`;
    if (!isStopped)
      onEnd(`The language server of TypeScript ${version} has stopped (${how}). ${printed}`.trim());
  });

  const connection = lsp.createMessageConnection(child.stdout, child.stdin);
  return {
    connection,
    stop() {
      isStopped = true;
      connection.dispose();
      // The script that we started may wait for the real server, which ends when its input does.
      child.stdin.end();
      child.kill();
    },
  };
}
