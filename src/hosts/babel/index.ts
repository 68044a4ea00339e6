import type * as t from '@babel/types';
import { compile, type Options, OptionsError } from '../../compiler/index.ts';
import { emitBabel } from '../../emit/babel/index.ts';
import type { CloneNode } from '../../emit/babel/tree.ts';
import { describe, throwFirstError } from '../../emit/errors.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { hasChangedSinceLoad, restartNotice } from '../../node/options/loaded-text.ts';
import { forbidsJsx } from '../../syntax/extensions.ts';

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
  pre(file: BabelFile): void;
  visitor: object;
}

export default function jsxDirectives(
  api: BabelApi,
  userOptions: Options = {},
  directory = process.cwd(),
): BabelPlugin {
  api.assertVersion('^7.20.0 || ^8.0.0');
  const { options, files } = loadProjectOptions(userOptions, directory);
  dependOn(api, files);

  return {
    name: 'jsx-directives',

    manipulateOptions({ filename }, { plugins }) {
      if (!forbidsJsx(filename ?? '')) plugins.push('jsx');
    },

    // Before any visitor, so that React Compiler and the JSX transform see plain JSX in every plugin order.
    pre(file) {
      // A caller of `transformFromAst` may give no text to judge by.
      if (file.code && !options.pattern.test(file.code)) return;
      const { program } = file.ast;
      const filename = file.opts.filename ?? undefined;
      const compilation = compile(program, options, filename);
      // Babel gives a byte-order mark a column, which no editor does.
      if (file.code?.startsWith('\uFEFF'))
        for (const { loc } of compilation.diagnostics) if (loc.line === 1 && loc.column > 0) loc.column--;
      // Babel puts the file's name before the message.
      throwFirstError(compilation.diagnostics, file.code, undefined);
      for (const warning of compilation.diagnostics) console.warn(describe(warning, filename));
      if (compilation.edits.length === 0) return;
      emitBabel(program, compilation, api.types.cloneNode);
      // Other plugins must see the new imports and aliases. On its own, this one has no use for Babel's scopes.
      if (file.opts.plugins?.length !== 1 || file.opts.presets?.length) file.scope.crawl();
    },

    visitor: {},
  };
}

/** Tells caches, such as babel-loader's, of the modules that define custom directives. */
function dependOn(api: BabelApi, files: string[]): void {
  if (files.length === 0) return;
  for (const file of files) api.addExternalDependency(file);
  const changed = api.cache.invalidate(() => files.find(hasChangedSinceLoad));
  // Node still has the old definitions loaded, and Babel would cache their output under the new file's key. Throwing is
  // the only way to stop that.
  if (changed) throw new OptionsError(restartNotice(changed));
}
