/** `check --fix`: writes the spelling of a model wherever the component's types allow only one. */
import { spawnSync } from 'node:child_process';
import { spellingsIn } from '../../compiler/index.ts';
import { UsageError } from '../../node/errors.ts';
import { readFile, replaceFile } from '../../node/files.ts';
import { lineStarts } from '../../syntax/lines.ts';
import { editText } from '../../syntax/ranges.ts';

/** It reads the output of a run in another process, as that is the same for every version of TypeScript. */
export function fixSpellings(args: string[]): void {
  if (args.some((each) => /^--?(w|watch)$/i.test(each)))
    throw new UsageError('check cannot take --fix with --watch.');
  const command = [process.argv[1] as string, 'check', ...args, '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: Infinity });
  // Two projects may report the same line.
  const errors = [...new Set(stdout.split(/\r?\n/))].flatMap((text) => {
    const [, path, line, column] = /^(.+?)\((\d+),(\d+)\): error/.exec(text) ?? [];
    const { name, spellings: [spelling, other] = [] } = spellingsIn(text) ?? {};
    return path && name && spelling && !other
      ? { path, line: Number(line), column: Number(column), name, spelling }
      : [];
  });

  for (const path of new Set(errors.map((each) => each.path))) {
    const file = readFile(path);
    const starts = lineStarts(file.text);
    const edits = errors.flatMap(({ line, column, name, spelling, ...error }) => {
      const start = (starts[line - 1] ?? NaN) + column - 1;
      return error.path === path && file.text.startsWith(name, start)
        ? { start, end: start + name.length, text: spelling }
        : [];
    });
    replaceFile(file, editText(file.text, edits));
    console.error(`${path}: Wrote ${edits.map(({ text }) => text).join(', ')}.`);
  }
}
