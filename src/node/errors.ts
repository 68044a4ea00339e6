export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** The command line, or a configuration that it names, is wrong. */
export class UsageError extends Error {}

/** A file's bytes are not text that we can read. */
export class EncodingError extends Error {}

/** A fault of a file or of the file system, whose message needs no stack trace. */
export const isFileError = (error: unknown): error is Error =>
  error instanceof EncodingError || (error instanceof Error && 'syscall' in error);
