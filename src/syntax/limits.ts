/** How much code can be read and written without running out of memory or stack. */

/** Levels of syntax after lowering. A branch of a chain adds one, and a loop three. */
export const MAX_DEPTH = 600;

/** Characters in a file that has to be parsed. */
export const MAX_FILE_LENGTH = 5_000_000;

/** V8 and JavaScriptCore throw a RangeError, Firefox an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /^Maximum call stack size exceeded|^too much recursion/.test(
    (error as Error | undefined)?.message ?? '',
  );
}
