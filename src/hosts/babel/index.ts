import { dirname } from 'node:path';
import type * as t from '@babel/types';
import {
  compile,
  isHabit,
  mayHoldHabit,
  mayHoldMisspelling,
  type Options,
  OptionsError,
  type ResolvedOptions,
} from '../../compiler/index.ts';
import { emitBabel } from '../../emit/babel/index.ts';
import type { CloneNode } from '../../emit/babel/tree.ts';
import { describe, throwFirstError } from '../../emit/errors.ts';
import { packageRootOf } from '../../node/ancestors.ts';
import { loadProjectOptions, projectFor } from '../../node/options/index.ts';
import { hasChangedSinceLoad, restartNotice } from '../../node/options/loaded-text.ts';
import { settingsFiles, settingsStamp } from '../../node/options/settings.ts';
import { forbidsJsx } from '../../syntax/extensions.ts';
import { lowerFile } from '../../transform.ts';

// The little that we use of Babel is typed here, so that these types hold for Babel 7 and 8.
interface BabelApi {
  assertVersion(range: string): void;
  addExternalDependency(file: string): void;
  cache: { invalidate(key: () => string | undefined): string | undefined };
  types: { cloneNode: CloneNode };
}

interface BabelFile {
  ast: t.File;
  code: string;
  opts: { filename?: string | null; plugins?: unknown[] | null; presets?: unknown[] | null };
  scope: { crawl(): void };
}

interface BabelPlugin {
  name: string;
  manipulateOptions(options: BabelFile['opts'], parserOptions: { plugins: unknown[] }): void;
  parserOverride(
    code: string,
    parserOptions: { sourceFileName?: string; sourceFilename?: string },
  ): undefined;
  pre(file: BabelFile): void;
  visitor: object;
}

export default function jsxDirectives(
  api: BabelApi,
  userOptions: Options = {},
  directory = process.cwd(),
): BabelPlugin {
  api.assertVersion('^7.20.0 || ^8.0.0');
  const roots = [...new Set([directory, process.cwd()])];
  dependOn(api, loadProjectOptions(userOptions, directory).files, roots);
  const byFolder = new Map<string, ResolvedOptions>();

  /** One Babel configuration may serve all the packages of a monorepo. */
  function optionsFor(filename: string | undefined): ResolvedOptions {
    const folder = filename ? dirname(filename) : '';
    const known = byFolder.get(folder);
    if (known) return known;
    const root = (filename && packageRootOf(filename)) || directory;
    const project = loadProjectOptions(userOptions, directory, { root });
    const { options } = projectFor(project.options, filename) ?? project;
    // Babel makes this plugin anew when the settings of these roots change, so they need no second look.
    if (roots.includes(root) && options === project.options) byFolder.set(folder, options);
    return options;
  }

  return {
    name: 'jsx-directives',

    manipulateOptions({ filename }, { plugins }) {
      if (!forbidsJsx(filename ?? '')) plugins.push('jsx');
    },

    // Babel would stop at `x-model.trim` with "Unexpected token", before `pre` runs. This leaves the parsing to Babel.
    parserOverride(code, { sourceFileName, sourceFilename: filename = sourceFileName }) {
      if (!mayHoldHabit(code)) return;
      const { parseError, diagnostics } = lowerFile(code, filename, optionsFor(filename));
      const habit = parseError && diagnostics.find(isHabit);
      // In the shape of its parser's errors, to which Babel adds the file's name and a code frame.
      if (habit) throw Object.assign(new SyntaxError(describe(habit, undefined)), { loc: habit.loc });
    },

    // Before any visitor, so that React Compiler and the JSX transform see plain JSX in every plugin order.
    pre(file) {
      const { program } = file.ast;
      const filename = file.opts.filename ?? undefined;
      const options = optionsFor(filename);
      // A caller of `transformFromAst` may give no text to judge by.
      const mayHoldDirectives =
        !file.code || options.pattern.test(file.code) || mayHoldMisspelling(file.code, options);
      const compilation = mayHoldDirectives ? compile(program, options, filename) : undefined;
      const diagnostics = compilation?.diagnostics ?? [];
      // Babel gives a byte-order mark a column, which no editor does.
      if (file.code?.startsWith('\uFEFF'))
        for (const { loc } of diagnostics) if (loc.line === 1 && loc.column > 0) loc.column--;
      // Babel puts the file's name before the message.
      throwFirstError(diagnostics, file.code, undefined);
      if (!compilation?.edits.length) return;
      emitBabel(program, compilation, api.types.cloneNode);
      // Other plugins must see the new imports and aliases. On its own, this one has no use for Babel's scopes.
      if (file.opts.plugins?.length !== 1 || file.opts.presets?.length) file.scope.crawl();
    },

    visitor: {},
  };
}

/** Tells caches, such as babel-loader's, of the settings files and the modules that define custom directives. */
function dependOn(api: BabelApi, files: string[], roots: string[]): void {
  const settings = roots.flatMap((root) => settingsFiles(root).found);
  for (const file of new Set([...files, ...settings])) api.addExternalDependency(file);
  api.cache.invalidate(() => roots.map(settingsStamp).join());
  const changed = api.cache.invalidate(() => files.find(hasChangedSinceLoad));
  // Node still has the old definitions loaded, and Babel would cache their output under the new file's key. Throwing is
  // the only way to stop that.
  if (changed) throw new OptionsError(restartNotice(changed));
}
