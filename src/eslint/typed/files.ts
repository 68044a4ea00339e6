/** Has TypeScript read lowered text, so that what a file exports has its real type in the files that import it. */
import type ts from 'typescript';
import { directivePattern } from '../../compiler/filter.ts';
import type { ResolvedOptions } from '../../compiler/options.ts';
import { lowerSource } from '../../emit/lower-source.ts';
import type { EmittedText } from '../../emit/text.ts';

const MAY_HOLD_JSX = /\.(tsx|[cm]?jsx?)$/;

/** Absent if the text stays as it is. */
export function lowerFile(source: string, path: string, options: ResolvedOptions): EmittedText | undefined {
  if (!MAY_HOLD_JSX.test(path) || !directivePattern(options).test(source)) return undefined;
  return lowerSource(source, path, options).emitted;
}

let active: ResolvedOptions | undefined;
const wrapped = new WeakSet<ts.System>();

/**
 * typescript-eslint takes no host, but each kind of program that it makes reads through `ts.sys`. Its project service
 * keeps a copy of `readFile`, so the wrapper stays in place, and does nothing for other tools outside `run`.
 */
export function withLoweredFiles<Result>(
  system: ts.System,
  options: ResolvedOptions,
  run: () => Result,
): Result {
  if (!wrapped.has(system)) {
    wrapped.add(system);
    const read = system.readFile.bind(system);
    system.readFile = (path, encoding) => {
      const text = read(path, encoding);
      return active && text ? (lowerFile(text, path, active)?.code ?? text) : text;
    };
  }
  active = options;
  try {
    return run();
  } finally {
    active = undefined;
  }
}
