/** Diagnostics in the shape that each family of bundlers shows best. */
import type { UnpluginContext, UnpluginMessage } from 'unplugin';
import type { Diagnostic } from '../compiler/diagnostics.ts';
import { type CompileError, describe } from '../emit/errors.ts';

export interface Reporter {
  warn(context: UnpluginContext, warning: Diagnostic, file: string): void;
  fail(context: UnpluginContext, error: CompileError, file: string): void;
}

const toLog = (
  message: string,
  { code, loc }: Pick<Diagnostic, 'code' | 'loc'>,
  file: string,
): UnpluginMessage => ({
  message: `${message} [${code}]`,
  id: file,
  loc: { file, ...loc },
});

/** Rollup, Rolldown and Vite take the place and the frame as fields. */
export const rollupReporter: Reporter = {
  warn: (context, warning, file) =>
    context.warn({ ...toLog('', warning, file), message: describe(warning, file) }),
  fail: (context, error, file) =>
    context.error(Object.assign(toLog(error.reason, error, file), { frame: error.frame, stack: '' })),
};

/** webpack, Rspack and Rsbuild show only a message. */
export const webpackReporter: Reporter = {
  warn: (context, warning, file) => context.warn({ message: describe(warning, file) }),
  // Thrown, as after `context.error` the next loader would get the directives and add errors of its own.
  fail(_context, error) {
    throw Object.assign(error, { hideStack: true, stack: '' });
  },
};
