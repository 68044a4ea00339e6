/** Runs a codemod over files and folders, for `migrate` and `eject`. */
import type { Change, Codemod, Job } from '../../codemods/codemod.ts';
import { limitDiagnostic, OptionsError } from '../../compiler/index.ts';
import { EncodingError, EXIT, isFileError, UsageError } from '../../node/errors.ts';
import { ChangedError, readFile, replaceFile, type SourceFile, withLineEndings } from '../../node/files.ts';
import { readLeniently } from '../../node/source.ts';
import { isParseError } from '../../syntax/parse.ts';
import type { RunFlags } from './flags.ts';
import { format } from './format.ts';
import { orderImports } from './import-order.ts';
import { startProgress } from './progress.ts';
import { diffOf, placeOf, summaryOf, unsavedWarning } from './report.ts';
import { selectFiles, uncommitted } from './select.ts';

type Problems = ReturnType<Codemod>['problems'];

interface Result extends Change {
  problems: Problems;
}

interface Habits {
  entersDotFolders?: boolean;
  /** The source cannot be made again from the result, so only git could bring it back. */
  isOneWay?: boolean;
  /** Says what keeps the written files from being built. */
  checkProject?(written: string[]): string[];
}

const NO_FORMATTER =
  'No formatter was found, so some lines may be long. To break them, run npx prettier --write on the changed files.';

const isChange = ({ file, code }: Change): boolean => code !== file.text;
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Returns the exit code. `createJob` gets the text of every file of the run, by its path. */
export async function runCodemod(
  paths: string[],
  flags: RunFlags & Habits,
  createJob: (sources: Map<string, string>) => Job,
): Promise<number> {
  if (paths.length === 0) throw new UsageError('Name a file or a folder.');
  const { selected, skipped, ignored } = selectFiles(paths, !!flags.entersDotFolders);
  const run = new Run(flags);
  const files = selected.flatMap((path) => run.read(path) ?? []);
  const { codemod, finish, isLeftBehind } = createJob(new Map(files.map(({ path, text }) => [path, text])));

  const results = await run.convertAll(files, codemod);
  const { shared, notes = [] } = finish?.(new Map(results.map(({ file, code }) => [file.path, code]))) ?? {};
  const unsaved = flags.isOneWay ? uncommitted(results.filter(isChange).map(({ file }) => file.path)) : [];
  if (unsaved.length > 0) console.error(unsavedWarning(unsaved));
  const canApply = !shared || run.apply(await run.format(shared));
  if (canApply) run.applyAll(results.filter(isChange));

  const behind = isLeftBehind ? ignored.filter((path) => isLeftBehind(readLeniently(path), path)) : [];
  const listed = results.flatMap((result) =>
    (run.written.has(result.file) ? relocate(result, codemod) : result.problems).map(
      ({ loc, message }) => `${placeOf(result.file.path, loc)}: ${message}`,
    ),
  );
  const problems = results.flatMap((result) => result.problems.filter(({ isWarning }) => !isWarning));
  const { failures, warnings } = run;
  const changed = results.filter(({ file }) => run.applied.has(file)).length;
  const tally = {
    total: selected.length,
    changed,
    skipped,
    problems: problems.length + behind.length,
    failed: failures.length,
  };
  listed.push(
    ...behind.map((path) => `${path}: It has directives, and is left as it is because git ignores it.`),
  );
  const unready =
    flags.write && changed > 0 ? (flags.checkProject?.([...run.written].map(({ path }) => path)) ?? []) : [];
  if (run.lacksFormatter && flags.write) notes.push(NO_FORMATTER);
  const summary = summaryOf(tally, !!flags.write);
  console.error(
    [...warnings, ...listed, ...failures, summary, ...(canApply ? notes : []), ...unready].join('\n'),
  );
  return tally.problems + failures.length + unready.length > 0 ? EXIT.failed : EXIT.ok;
}

/** Lines have moved in a written file, so its problems are looked up again. */
function relocate({ file, code, problems }: Result, codemod: Codemod): Problems {
  if (problems.length === 0) return problems;
  try {
    const again = codemod(code, file.path).problems;
    return again.length === problems.length ? again : problems;
  } catch {
    return problems;
  }
}

/** The steps of a run. A file that fails in one is noted, and the others go on. */
class Run {
  readonly failures: string[] = [];
  readonly warnings: string[] = [];
  /** Written, or shown as a diff. */
  readonly applied = new Set<SourceFile>();
  readonly written = new Set<SourceFile>();
  lacksFormatter = false;
  readonly #flags: RunFlags;

  constructor(flags: RunFlags) {
    this.#flags = flags;
  }

  read(path: string): SourceFile | undefined {
    try {
      return readFile(path);
    } catch (error) {
      if (!isFileError(error)) throw error;
      this.failures.push(error instanceof EncodingError ? error.message : `${path}: ${messageOf(error)}`);
      return undefined;
    }
  }

  async convertAll(files: SourceFile[], codemod: Codemod): Promise<Result[]> {
    const results: Result[] = [];
    const progress = startProgress('Checked', files.length);
    for (const file of files) {
      try {
        const { code, problems } = codemod(file.text, file.path);
        results.push({ ...(await this.format({ file, code })), problems });
      } catch (error) {
        // A package's own configuration may be wrong.
        if (error instanceof OptionsError) throw new UsageError(error.message);
        const place = isParseError(error) ? placeOf(file.path, error.loc) : file.path;
        const message = (isParseError(error) && limitDiagnostic(error, '')?.message) || messageOf(error);
        const reason = message.replace(/\.?( \(\d+:\d+\))?$/, '');
        this.failures.push(`${place}: ${reason}. The file is left as it is.`);
      }
      progress.advance();
    }
    progress.finish();
    return results;
  }

  async format(change: Change): Promise<Change> {
    if (!isChange(change)) return change;
    const { file } = change;
    let { code } = change;
    const attempt = async (step: () => Promise<string | undefined>, outcome: string): Promise<void> => {
      try {
        if (!this.#flags['no-format']) code = (await step()) ?? code;
      } catch (error) {
        this.warnings.push(`Warning: ${file.path} ${outcome}: ${messageOf(error).trim().split('\n')[0]}`);
      }
    };
    await attempt(
      () => orderImports(code, file.text, file.path),
      'may have imports out of order, as the linter failed',
    );
    await attempt(async () => {
      const formatted = await format(code, file.path);
      this.lacksFormatter ||= formatted === undefined;
      return formatted;
    }, 'is not formatted, as the formatter failed');
    return { file, code: withLineEndings(file.text, code) };
  }

  applyAll(changes: Change[]): void {
    const progress = this.#flags.write ? startProgress('Wrote', changes.length) : undefined;
    for (const change of changes) {
      this.apply(change);
      progress?.advance();
    }
    progress?.finish();
  }

  apply({ file, code }: Change): boolean {
    try {
      if (this.#flags.write) {
        replaceFile(file, code);
        this.written.add(file);
      } else process.stdout.write(diffOf(file, code));
      this.applied.add(file);
      return true;
    } catch (error) {
      if (!(error instanceof ChangedError) && !isFileError(error)) throw error;
      this.failures.push(`${file.path}: Not written. ${messageOf(error)}`);
      return false;
    }
  }
}
