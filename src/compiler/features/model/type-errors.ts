import { createDiagnostic, type Diagnostic } from '../../core/diagnostics.ts';

/**
 * The diagnostic that a message of TypeScript's stands for, if it comes from the runtime's `checkModel`.
 * Its place is that of TypeScript's own.
 */
export function readTypeError(message: string, prefix: string): Diagnostic | undefined {
  const spellings = [...message.matchAll(/"@model-convention ([^"]*)"/g)].map(
    ([, ending]) => `${prefix}-model${ending}`,
  );
  if (spellings.length === 0) return undefined;
  return createDiagnostic(prefix, 'model-convention', {}, { spelling: spellings.sort().join(' or ') });
}
