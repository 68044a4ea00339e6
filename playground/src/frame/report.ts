import { SCRIPT_NAME } from './evaluate.ts';
import { inspect } from './inspect.ts';
import { send } from './send.ts';

export function report(type: 'error' | 'failed', error: unknown): void {
  const stack = error instanceof Error ? String(error.stack) : '';
  const line = new RegExp(`${SCRIPT_NAME}:(\\d+)`).exec(stack)?.[1];
  send({ type, text: inspect(error), line: line ? Number(line) : undefined });
}
