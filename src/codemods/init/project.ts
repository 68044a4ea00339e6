/** The project that `init` works on. Edits are kept here, and nothing is written until all of them are known. */
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isRecord } from '../../compiler/index.ts';
import { readJson } from '../../typescript/options.ts';
import { findAbove } from '../../node/ancestors.ts';
import { isFileError } from '../../node/errors.ts';
import { readFile, type SourceFile } from '../../node/files.ts';
import { withSlashes } from '../../node/slashes.ts';
import type { Change } from '../codemod.ts';
import { ConfigFile, Unsafe } from './config-file.ts';

/** One thing that has to be set up, such as the plugin in vite.config.ts. */
export interface Step {
  tool: string;
  /** The file that it is about, from the project's root. */
  file: string;
  /** What the user should do if `wire` gives up. */
  byHand: string;
  /** Said when the step has made a change. */
  note?: string;
  /**
   * Makes the edits that are still missing.
   * @throws Unsafe
   */
  wire(): void;
}

export interface Outcome {
  step: Step;
  isChanged: boolean;
  /** Why the step was left to the user. */
  obstacle?: string;
}

export const CONFIG_EXTENSIONS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'];

export class Project {
  readonly root: string;
  /** package.json as it was found. */
  readonly manifest: Record<string, unknown>;
  readonly outcomes: Outcome[] = [];
  readonly #files = new Map<string, SourceFile>();
  #texts = new Map<string, string>();

  constructor(root: string) {
    this.root = root;
    this.manifest = readJson(join(root, 'package.json'));
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies } = this.manifest;
    return [dependencies, devDependencies].some((list) => isRecord(list) && name in list);
  }

  /** The way from the root to a file of the installed package. */
  installed(name: string): string {
    const own = 'node_modules/jsx-directives';
    const [folder = join(this.root, own)] = findAbove(join(this.root, 'package.json'), own);
    return withSlashes(relative(this.root, join(folder, name)));
  }

  /** The first of these files that exists. */
  find(...names: string[]): string | undefined {
    return names.find((name) => existsSync(resolve(this.root, name)));
  }

  /** `vite.config.ts` or the like, for `vite`. */
  findConfig(tool: string): string | undefined {
    return this.find(...CONFIG_EXTENSIONS.map((extension) => `${tool}.config.${extension}`));
  }

  /** The file with the edits so far. If it does not exist, it is made from `template`. */
  open(name: string, template = ''): ConfigFile {
    return new ConfigFile(name, this.read(name, template), (text) => this.write(name, text));
  }

  write(name: string, text: string): void {
    this.#texts.set(resolve(this.root, name), text);
  }

  read(name: string, template = ''): string {
    const path = resolve(this.root, name);
    const file = this.#files.get(path) ?? (existsSync(path) ? readFile(path) : { path, text: '' });
    this.#files.set(path, file);
    if (!file.bytes && !this.#texts.has(path)) this.#texts.set(path, template);
    return this.#texts.get(path) ?? file.text;
  }

  /** The step's edits are kept together or not at all. Returns whether they were kept. */
  attempt(step: Step): boolean {
    const before = new Map(this.#texts);
    try {
      step.wire();
      this.outcomes.push({
        step,
        isChanged: [...this.#texts].some(([path, text]) => before.get(path) !== text),
      });
      return true;
    } catch (error) {
      if (!(error instanceof Unsafe) && !isFileError(error)) throw error;
      this.#texts = before;
      this.outcomes.push({ step, isChanged: false, obstacle: error.message });
      return false;
    }
  }

  /** package.json comes first, so that even a crash cannot leave a type check off before `check` has its place. */
  changes(): Change[] {
    const isManifest = ({ file }: Change): number => Number(file.path === join(this.root, 'package.json'));
    return [...this.#texts]
      .map(([path, code]) => ({ file: this.#files.get(path) as SourceFile, code }))
      .sort((a, b) => isManifest(b) - isManifest(a));
  }
}
