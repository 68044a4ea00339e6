import { format } from 'node:util';

/** Collects what is printed as an error or a warning, until `stop` is called. */
export function captureConsole() {
  const { error, warn } = console;
  const messages = [];
  console.error = console.warn = (...args) => messages.push(format(...args));
  return { messages, stop: () => Object.assign(console, { error, warn }) };
}
