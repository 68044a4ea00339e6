import type * as t from '@babel/types';
import { isStackOverflow } from '../syntax/limits.ts';
import type { Diagnostic } from './core/diagnostics.ts';
import type { Constant, Edit, FileSettings, Twin } from './core/file.ts';
import type { ResolvedOptions } from './core/options.ts';
import { Facts } from './inspect/facts.ts';
import { analyseFeatures, readDirectives } from './phases/1-analyse/index.ts';
import { createHeader, type Header } from './phases/2-lower/header.ts';
import { lowerAll } from './phases/2-lower/index.ts';
import { checkAll } from './phases/3-check/index.ts';

export type CompileSettings = Pick<FileSettings, 'nameSuffix' | 'isForTypes' | 'isToKeep'>;

export interface Compilation {
  /** Each edit comes after those inside it. With errors, they are a best effort for editors. */
  edits: Edit[];
  /** Each is for a block. */
  constants: Constant[];
  header: Header;
  /** The names that only generated code uses, for tools to hide. */
  generatedNames: ReadonlySet<string>;
  twins: Twin[];
  facts: Facts;
  /** In source order. */
  diagnostics: Diagnostic[];
}

/** Works out what a file's directives become. It changes nothing: an emitter applies the result. */
export function compile(
  program: t.Program,
  options: ResolvedOptions,
  filename?: string,
  settings?: CompileSettings,
): Compilation {
  const file = readDirectives(program, options, { filename, ...settings });
  try {
    analyseFeatures(file);
    lowerAll(file);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    file.refuseAsTooDeep(program);
  }
  checkAll(file);

  const header = createHeader(file);
  const diagnostics = file.diagnostics.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column);
  return {
    edits: file.edits,
    constants: file.constants,
    header,
    generatedNames: file.names.generated,
    twins: file.twins,
    facts: new Facts(file),
    diagnostics,
  };
}
