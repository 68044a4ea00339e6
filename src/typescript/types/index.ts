/** Tells codemods what the project's types allow an expression to be. TypeScript reads every file lowered. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ResolvedOptions } from '../../compiler/index.ts';
import type { EmittedText } from '../../emit/text/index.ts';
import { optionsFor } from '../../node/options/index.ts';
import { withSlashes } from '../../node/slashes.ts';
import { readLeniently } from '../../node/source.ts';
import { isChecked, type TypeOf } from '../../rewrite/plain/kinds.ts';
import { mayHoldJsx } from '../../syntax/extensions.ts';
import { lowerFile } from '../../transform.ts';
import { configWith } from '../config-text.ts';
import { findTypeScript } from '../install.ts';
import { type Compiler, type Config, loadCompiler, type TypedProgram } from './compilers.ts';
import { configsAbove } from './configs.ts';
import { CHECKED_INDEXES, typesIn } from './lookup.ts';

/** Gives nothing for a file that TypeScript does not check. `source` must be the file's text on disk. */
export type TypesOf = (filename: string, source: string) => TypeOf | undefined;

/** No TypeScript is loaded until `task` asks about a file that has a tsconfig.json. */
export async function withTypes<Result>(
  options: ResolvedOptions,
  task: (typesOf: TypesOf) => Promise<Result>,
): Promise<Result> {
  const types = new Types(options);
  try {
    return await task((filename, source) => types.of(withSlashes(resolve(filename)), source));
  } finally {
    types.close();
  }
}

/** One tsconfig.json, with the TypeScript that is installed beside it. */
interface OpenCompiler {
  configPath: string;
  compiler: Compiler;
  project?: TypedProgram;
}

class Types {
  readonly #options: ResolvedOptions;
  readonly #configs = new Map<string, Config | undefined>();
  /** Only the latest is kept, as a program takes much memory, and files come folder by folder. */
  #session: OpenCompiler | undefined;

  constructor(options: ResolvedOptions) {
    this.#options = options;
  }

  of(fileName: string, source: string): TypeOf | undefined {
    const configPath = configsAbove(fileName).find((path) =>
      this.#configAt(path)?.fileNames.includes(fileName),
    );
    const options = configPath && this.#configAt(configPath)?.options;
    if (!options || !isChecked(fileName, options)) return undefined;

    // Many files have nothing to ask, and opening a project takes seconds.
    let typeOf: TypeOf | undefined;
    return (range) => (typeOf ??= this.#open(configPath, fileName, source))(range);
  }

  #open(configPath: string, fileName: string, source: string): TypeOf {
    const { code = source, segments } = this.#lower(fileName, source) ?? {};
    // A program is out of date once the run has written its files.
    const known = this.#session?.project?.program.getSourceFile(fileName);
    if (known && known.text !== code) this.close();
    const session = this.#sessionFor(configPath);
    const project = (session.project ??= session.compiler.open(configPath));
    const file = project?.program.getSourceFile(fileName);
    if (!project || file?.text !== code) return () => ['unknown'];
    return typesIn(project.checker, file, segments);
  }

  close(): void {
    this.#session?.compiler.close();
    this.#session = undefined;
  }

  #configAt(path: string): Config | undefined {
    try {
      if (!this.#configs.has(path)) this.#configs.set(path, this.#sessionFor(path).compiler.readConfig(path));
    } catch {
      // TypeScript is missing, too old or too new, or cannot read the file. Codemods are safe without types.
      this.#configs.set(path, undefined);
    }
    return this.#configs.get(path);
  }

  #sessionFor(configPath: string): OpenCompiler {
    if (this.#session?.configPath === configPath) return this.#session;
    this.close();
    const compiler = loadCompiler(findTypeScript(dirname(configPath)), (fileName) =>
      resolve(fileName) === resolve(configPath)
        ? configWith(configPath, CHECKED_INDEXES)
        : this.#read(fileName),
    );
    return (this.#session = { configPath, compiler });
  }

  #read(fileName: string): string | undefined {
    if (!mayHoldJsx(fileName) || !existsSync(fileName)) return undefined;
    const source = readLeniently(fileName);
    return this.#lower(fileName, source)?.code ?? source;
  }

  #lower(fileName: string, source: string): EmittedText | undefined {
    return lowerFile(source, fileName, optionsFor(this.#options, fileName)).emitted;
  }
}
