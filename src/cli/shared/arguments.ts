import { parseArgs, type ParseArgsConfig } from 'node:util';
import { UsageError } from '../../node/errors.ts';

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

/** @throws UsageError */
export function parseArguments<const F extends Flags>(args: string[], flags: F): Parsed<F> {
  let parsed;
  try {
    parsed = parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    // Node's advice on an unknown option is about file names that start with a hyphen, rarely the cause.
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''));
  }
  // An unset shell variable must not come to mean the current folder.
  const empty = Object.entries(parsed.values).find(([, value]) => value === '');
  if (empty) throw new UsageError(`--${empty[0]} needs a value.`);
  return parsed;
}
