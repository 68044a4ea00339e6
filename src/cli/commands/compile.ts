import { basename, dirname, join, relative } from 'node:path';
import type { ResolvedOptions } from '../../compiler/index.ts';
import { CompileError, describe } from '../../emit/errors.ts';
import { EXIT, isFileError, UsageError } from '../../node/errors.ts';
import { findInputs, type Input, isFolder } from '../../node/inputs.ts';
import { optionsFor } from '../../node/options/index.ts';
import { withSlashes } from '../../node/slashes.ts';
import { dataUrl } from '../../node/source-maps.ts';
import { readSource, readStdin, type Source, STDIN_NAME } from '../../node/source.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { type TransformResult, transformWith } from '../../transform.ts';
import { parseArguments } from '../shared/arguments.ts';
import { OPTION_FLAGS, optionsFromFlags } from '../shared/config.ts';
import { checkOutDir, type Output, writeOutputs } from '../shared/outputs.ts';

export const help = `Usage: jsx-directives compile <files or folders> [options]

Compiles directives to plain JSX, and leaves all other syntax as it is.
One file, or - for standard input, goes to standard output. More need --out-dir.

Options:
  -d, --out-dir <folder>  Write the files there, under their own names
  -s, --source-maps       Write .map files, or an inline map on standard output
      --prefix <name>     What directive names start with (default: x)
      --config <file>     A JSON file or a JavaScript module that holds the options
  -h, --help              Show this help`;

const FLAGS = {
  ...OPTION_FLAGS,
  'out-dir': { type: 'string', short: 'd' },
  'source-maps': { type: 'boolean', short: 's' },
} as const;

interface Settings {
  options: ResolvedOptions;
  sourceMaps: boolean;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals: paths } = parseArguments(args, FLAGS);
  const { 'out-dir': outDir, 'source-maps': sourceMaps = false, config } = values;
  const [first] = paths;
  if (first === undefined) throw new UsageError('Name a file or a folder, or - for standard input.');
  if (paths.includes('-') && (paths.length > 1 || outDir)) {
    throw new UsageError('Standard input goes to standard output. Use - with no other input or --out-dir.');
  }
  const settings = { options: await optionsFromFlags(values), sourceMaps };
  if (first === '-') return print(await readStdin(), STDIN_NAME, settings);

  const inputs = findInputs(paths);
  if (outDir === undefined) {
    if (paths.length > 1 || isFolder(first))
      throw new UsageError('A folder or several files need --out-dir.');
    return print(readSource(first), first, settings);
  }

  checkOutDir(outDir, paths);
  const results = inputs.map((input) => outputsOf(input, outDir, settings));
  if (!results.every((outputs) => outputs !== undefined)) return EXIT.failed;
  writeOutputs(results.flat(), [...inputs.map(({ path }) => path), ...(config ? [config] : [])]);
  console.error(`Compiled ${inputs.length} ${inputs.length === 1 ? 'file' : 'files'} into ${outDir}.`);
  return EXIT.ok;
}

/** Reports the file's errors, and then returns nothing. */
function compileSource(
  { text }: Source,
  filename: string,
  options: ResolvedOptions,
): TransformResult | undefined {
  try {
    return transformWith(filename === STDIN_NAME ? options : optionsFor(options, filename), text, filename);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    console.error(`${error.message}\n`);
    for (const other of error.diagnostics.slice(1)) console.error(describe(other, filename));
    return undefined;
  }
}

function print(source: Source, filename: string, { options, sourceMaps }: Settings): number {
  const result = compileSource(source, filename, options);
  if (!result) return EXIT.failed;
  const { code, map } = result;
  process.stdout.write(sourceMaps && map ? linkMap(code, dataUrl(map)) : code);
  return EXIT.ok;
}

/** Returns nothing for a faulty file, so that one run reports them all. */
function outputsOf({ path: from, relativePath }: Input, outDir: string, settings: Settings) {
  let source: Source;
  try {
    source = readSource(from);
  } catch (error) {
    if (!isFileError(error)) throw error;
    console.error(error.message);
    return undefined;
  }
  const result = compileSource(source, from, settings.options);
  if (!result) return undefined;

  const path = join(outDir, relativePath);
  const output: Output = { path, from, content: (source.mark === 'utf-8' ? '\uFEFF' : '') + result.code };
  if (!settings.sourceMaps || !result.map) return [output];
  const sources = [withSlashes(relative(dirname(path), from))];
  return [
    { ...output, content: linkMap(output.content, `${encodeURIComponent(basename(path))}.map`) },
    { path: `${path}.map`, from, content: JSON.stringify({ ...result.map, file: basename(path), sources }) },
  ];
}

function linkMap(code: string, url: string): string {
  const newline = newlineOf(code);
  return `${code}${/[\r\n]$/.test(code) ? '' : newline}//# sourceMappingURL=${url}${newline}`;
}
