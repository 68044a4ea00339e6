import type ts from 'typescript';
import { type ResolvedOptions, resolveOptions } from '../../../compiler/index.ts';
import { optionsFor } from '../../../node/options/index.ts';
import { Document, hasDirectives, mayBeDocument } from '../documents/document.ts';

/** The editor's TypeScript. The plugin never loads one of its own. */
export type TypeScript = typeof ts;

/**
 * Goes into each lowered file's version. tsserver reuses a parsed file whose version is the same, even across projects,
 * so every project and every change of options needs a new number.
 */
let generations = 0;

/** A project's files with directives. It makes the project's language service read them lowered. */
export class Workspace {
  readonly typescript: TypeScript;
  /** The service that sees lowered code. */
  readonly service: ts.LanguageService;
  readonly project: ts.server.Project;
  options = resolveOptions();
  /** Why the configured options are not in use. */
  optionsError: string | undefined;
  readonly sourceVersion: (fileName: string) => string;
  readonly sourceSnapshot: (fileName: string) => ts.IScriptSnapshot | undefined;

  #generation = 0;
  readonly #written = new WeakMap<Document, ts.SourceFile>();
  readonly #cache = new Map<string, { version: string; document: Document | undefined }>();

  constructor(typescript: TypeScript, info: ts.server.PluginCreateInfo) {
    const host = info.languageServiceHost;
    this.typescript = typescript;
    this.service = info.languageService;
    this.project = info.project;
    this.sourceVersion = host.getScriptVersion.bind(host);
    this.sourceSnapshot = host.getScriptSnapshot.bind(host);

    host.getScriptVersion = (fileName) =>
      this.sourceVersion(fileName) + (this.document(fileName) ? `+lowered${this.#generation}` : '');
    host.getScriptSnapshot = (fileName) => {
      // Asked first in any case, as this is what attaches a file to the project.
      const snapshot = this.sourceSnapshot(fileName);
      const document = snapshot && this.document(fileName);
      return document ? typescript.ScriptSnapshot.fromString(document.code) : snapshot;
    };
  }

  configure(load: () => ResolvedOptions): void {
    try {
      this.options = load();
      this.optionsError = undefined;
    } catch (error) {
      this.optionsError = error instanceof Error ? error.message : String(error);
    }
    this.#generation = ++generations;
    this.#cache.clear();
  }

  /** Absent for a file without directives, which TypeScript sees as it is. */
  document(fileName: string): Document | undefined {
    if (!mayBeDocument(fileName)) return undefined;
    const version = this.sourceVersion(fileName);
    const cached = this.#cache.get(fileName);
    if (cached && cached.version === version) return cached.document;

    const document = this.#read(fileName);
    this.#cache.set(fileName, { version, document });
    return document;
  }

  /** The source as TypeScript parses it. tsserver reads the lines of a diagnostic from this. */
  written(document: Document): ts.SourceFile {
    const { createSourceFile, ScriptTarget } = this.typescript;
    const file =
      this.#written.get(document) ??
      createSourceFile(document.fileName, document.source, ScriptTarget.Latest);
    this.#written.set(document, file);
    return file;
  }

  sourceOf(fileName: string): string {
    // Not through the host, which would attach the file to this project.
    const snapshot = this.project.projectService.getScriptInfo(fileName)?.getSnapshot();
    return snapshot?.getText(0, snapshot.getLength()) ?? '';
  }

  #read(fileName: string): Document | undefined {
    const source = this.sourceOf(fileName);
    try {
      const options = optionsFor(this.options, fileName);
      return hasDirectives(source, options) ? new Document(fileName, source, options) : undefined;
    } catch (error) {
      // An exception here would take the whole project down.
      this.project.log(`jsx-directives could not lower ${fileName}: ${(error as Error).stack}`);
      return undefined;
    }
  }
}
