/** Diagnostics in the shape that each family of bundlers shows best. */
import type { UnpluginContext } from 'unplugin';
import type { Diagnostic } from '../../compiler/index.ts';
import { type CompileError, describe } from '../../emit/errors.ts';
import { plainError } from './webpack-cache.ts';

export interface Reporter {
  warn(context: UnpluginContext, warning: Diagnostic, file: string): void;
  fail(context: UnpluginContext, error: CompileError, file: string): void;
}

/** Rollup, Rolldown and Vite take the place and the frame as fields. They count columns from 0. */
export const rollupReporter: Reporter = {
  // Vite and Rolldown print only the message of a warning.
  warn: (context, warning, file) =>
    context.warn({ message: describe(warning, file), id: file, loc: { file, ...warning.loc } }),
  fail(context, { reason, code, loc, frame }, file) {
    // Our own frames would say nothing about the user's code.
    const stack = `    at ${file}:${loc.line}:${loc.column + 1}`;
    // Vitest names the file only for a real Error.
    const error = new Error(`${reason} [${code}]`);
    context.error(Object.assign(error, { id: file, loc: { file, ...loc }, frame, stack }));
  },
};

/** webpack, Rspack and Rsbuild show only a message. */
export const webpackReporter: Reporter = {
  warn: (context, warning, file) => context.warn({ message: describe(warning, file) }),
  // Thrown, as after `context.error` the next loader would get the directives and add errors of its own.
  fail(_context, error) {
    throw plainError(error.message);
  },
};
