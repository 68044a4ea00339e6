import { EXIT, isFileError, UsageError } from '../node/errors.ts';
import { VERSION } from '../node/version.ts';
import { COMMANDS } from './commands/index.ts';

const HELP = `Usage: jsx-directives <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`).join('\n')}

Options:
  -h, --help     Show this help, or a command's
  -v, --version  Show the version`;

const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h';
const isVersion = (argument: string): boolean => argument === '--version' || argument === '-v';

/** Runs a command line, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    console.error(HELP);
    return EXIT.usage;
  }
  const entry = COMMANDS.get(name);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;

  try {
    if (!entry && !isHelp(name) && !isVersion(name)) {
      throw new UsageError(`"${name}" is not a command. Use one of: ${[...COMMANDS.keys()].join(', ')}.`);
    }
    const command = await entry?.load();
    if (flags.some(isHelp)) console.log(command?.help ?? HELP);
    else if (flags.some(isVersion) && !command?.takesVersionFlag) console.log(VERSION);
    else if (command) return await command.run(rest);
    return EXIT.ok;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`${error.message}\nSee jsx-directives ${entry ? `${name} ` : ''}--help.`);
      return EXIT.usage;
    }
    if (!isFileError(error)) throw error;
    console.error(error.message);
    return EXIT.failed;
  }
}
