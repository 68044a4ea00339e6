/** Has TypeScript read lowered text, so that what a file exports has its real type in the files that import it. */
import type ts from 'typescript';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import type { EmittedText } from '../../../emit/text/index.ts';
import { optionsFor } from '../../../node/options/index.ts';
import { mayHoldJsx } from '../../../syntax/extensions.ts';
import { lowerFile } from '../../../transform.ts';

/** Absent if the text stays as it is. */
export function loweredText(source: string, path: string, options: ResolvedOptions): EmittedText | undefined {
  return mayHoldJsx(path) ? lowerFile(source, path, optionsFor(options, path)).emitted : undefined;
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
      return active && text ? (loweredText(text, path, active)?.code ?? text) : text;
    };
  }
  active = options;
  try {
    return run();
  } finally {
    active = undefined;
  }
}
