import { isRecord, OptionsError } from '../../compiler/index.ts';

/** A copy of options that `tool` sends to its workers as JSON. What JSON would lose is refused by name. */
export function serialisable<T extends object>(options: T, tool: string): T {
  function visit(value: unknown, name: string, parents: unknown[]): void {
    if (value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return;
    const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    if (!isPlain || parents.includes(value)) {
      throw new OptionsError(
        `The jsx-directives option "${name}" must be JSON, as ${tool} sends it to other processes. ` +
          'Move the definition to a module, and name that: directives: ["./directives.js"].',
      );
    }
    for (const [key, part] of Object.entries(value))
      visit(part, isRecord(value) ? `${name}.${key}` : `${name}[${key}]`, [...parents, value]);
  }

  for (const [name, value] of Object.entries(options)) visit(value, name, [options]);
  return JSON.parse(JSON.stringify(options)) as T;
}
