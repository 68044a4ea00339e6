/** The plugin for webpack, Rspack and Rsbuild. It adds a rule for our loader. */
import { createRequire } from 'node:module';
import { type BundlerOptions, checkOptions, openBuild } from './build.ts';
import { idFilter } from './files.ts';
import { guardCompiler, type WebpackCompiler } from './leftovers.ts';

interface Compiler extends WebpackCompiler {
  context: string;
  options: { module: { rules: unknown[] } };
}

export interface WebpackPlugin {
  apply(compiler: object): void;
}

export function webpackPlugin(options: BundlerOptions = {}, root?: string): WebpackPlugin {
  checkOptions(options);
  return {
    apply(compiler: Compiler) {
      const build = openBuild(options, root ?? compiler.context);
      const loader = createRequire(import.meta.url).resolve('jsx-directives/loader');
      // The rule has no test of the text. A file that was skipped would stay in webpack's cache as it is, even after an
      // edit to the settings had turned one of its attributes into a directive.
      const { include, exclude } = idFilter(options);
      const use = [{ loader, options: { $build: build } }];
      compiler.options.module.rules.unshift({ enforce: 'pre', test: include, exclude, use });
      guardCompiler(compiler, (file) => build.load(file).options);
    },
  };
}
