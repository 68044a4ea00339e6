const LARGE_TREE = 200;

export interface Progress {
  advance(): void;
  finish(): void;
}

/** Counts files on standard error: in place on a terminal, and by tenths in a log. */
export function startProgress(verb: string, total: number): Progress {
  const { stderr } = process;
  const steps = stderr.isTTY ? 100 : 10;
  const stepAt = (count: number): number => Math.floor((count * steps) / total);
  let done = 0;
  return {
    advance() {
      done++;
      if (total < LARGE_TREE || stepAt(done) === stepAt(done - 1)) return;
      const line = `${verb} ${done} of ${total} files`;
      stderr.write(stderr.isTTY ? `\r${line}` : `${line}\n`);
    },
    finish() {
      if (total >= LARGE_TREE && stderr.isTTY) stderr.write('\r\x1b[K');
    },
  };
}
