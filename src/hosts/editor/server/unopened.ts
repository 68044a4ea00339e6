/**
 * TypeScript reads the files that are not open from the disk, where it cannot follow an alias. So for a search through
 * the project, those that may hold a match are opened in it lowered. They are closed again afterwards, so that they
 * cannot fall behind the disk.
 */
import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../../../node/errors.ts';
import { findInputs } from '../../../node/inputs.ts';
import { readLeniently } from '../../../node/source.ts';
import { mayBeDocument } from '../documents/document.ts';
import { type Borrowed, type Files, pathOf } from './files.ts';
import type { Mapping } from './mapping.ts';

export class Unopened {
  readonly #files: Files;
  readonly #folders: string[];
  readonly #cache = new Map<string, { stamp: string; mapping: Mapping | undefined }>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(files: Files, folders: string[]) {
    this.#files = files;
    this.#folders = folders;
  }

  /** For when the options have changed. */
  invalidate(): void {
    this.#cache.clear();
  }

  /** Runs `ask` with the files that spell `word` lowered, and again if its answer names others. Searches take turns. */
  search<Answer>(
    word: string,
    ask: () => Promise<Answer>,
    urisIn: (answer: Answer) => string[],
  ): Promise<Answer> {
    const result = this.#queue.then(async () => {
      try {
        const all = this.#folders.flatMap(filesIn).flatMap((path) => this.#read(path));
        this.#files.borrow(all.filter(({ mapping }) => mapping.document.code.includes(word)));
        const answer = await ask();
        // An import may give the thing another name, as that of a default export does.
        const view = this.#files.view();
        const others = [...new Set(urisIn(answer))].filter((uri) => !view(uri) && !this.#files.written(uri));
        const missed = others.flatMap((uri) => this.#read(pathOf(uri) ?? ''));
        this.#files.borrow(missed);
        return missed.length > 0 ? await ask() : answer;
      } finally {
        this.#files.giveBack();
      }
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  #read(path: string): Borrowed[] {
    const stats = mayBeDocument(path) && statSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    const stamp = `${stats.mtimeMs} ${stats.size}`;
    const known = this.#cache.get(path);
    const mapping = known?.stamp === stamp ? known.mapping : this.#files.lower(path, readLeniently(path));
    this.#cache.set(path, { stamp, mapping });
    return mapping ? [{ uri: pathToFileURL(path).href, mapping }] : [];
  }
}

function filesIn(folder: string): string[] {
  try {
    return findInputs([folder]).map(({ path }) => path);
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}
