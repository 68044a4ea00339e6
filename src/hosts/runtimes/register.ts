/** `node --import jsx-directives/register --import tsx`: lowers directives for the loader that compiles JSX. */
import fs from 'node:fs';
import Module, { register } from 'node:module';
import { isOurs, lower } from './lower.ts';

// The build puts it beside this module.
register('./register-hooks.js', import.meta.url);

// `require` has no chain of hooks: tsx and its like read the file themselves. So while a module is being loaded, the
// first read of its file gives the lowered text.
const prototype = Module.prototype as unknown as { load(file: string): void };
const { load } = prototype;
prototype.load = function (file) {
  if (!isOurs(file)) return load.call(this, file);
  const read = fs.readFileSync;
  const readLowered = (...args: Parameters<typeof read>): string | Buffer => {
    if (args[0] !== file) return read(...args);
    fs.readFileSync = read;
    const content = read(...args);
    const code = lower(String(content), file);
    return typeof content === 'string' ? code : Buffer.from(code);
  };
  fs.readFileSync = readLowered as typeof read;
  try {
    load.call(this, file);
  } finally {
    fs.readFileSync = read;
  }
};
