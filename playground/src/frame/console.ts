import { formatArguments } from './inspect.ts';
import { LEVELS } from './protocol.ts';
import { send } from './send.ts';

/** More than this in a second, as from a loop, would swamp the page. */
const BURST = 100;

export function forwardConsole(): void {
  let count = 0;
  let since = 0;

  for (const level of LEVELS) {
    const original = console[level];
    console[level] = (...values: unknown[]) => {
      if (Date.now() - since > 1000) [count, since] = [0, Date.now()];
      if (++count === BURST)
        send({ type: 'log', level: 'warn', text: 'Too many messages. Some are left out.' });
      if (count >= BURST) return;
      original(...values);
      send({ type: 'log', level, text: formatArguments(values) });
    };
  }
  console.table = console.dir = (value: unknown) => console.log(value);
  console.clear = () => send({ type: 'clear' });
}
