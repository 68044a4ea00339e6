/** Runs inside the sandboxed frame. Each frame runs one program, so no timer or listener outlives its code. */
import { forwardConsole } from './console.ts';
import { evaluate } from './evaluate.ts';
import { keepFocusAway, keepInFrame } from './manners.ts';
import type { ToFrame } from './protocol.ts';
import { render } from './render.ts';
import { report } from './report.ts';
import { page, send } from './send.ts';
import { provideGlobals } from './stand-ins.ts';

function run(script: string): void {
  try {
    render(evaluate(script), (error) => report('error', error));
    send({ type: 'rendered' });
  } catch (error) {
    report('failed', error);
  }
}

forwardConsole();
provideGlobals();
keepInFrame();
keepFocusAway();

addEventListener('error', (event) => {
  event.preventDefault();
  report('error', event.error ?? event.message);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  report('error', event.reason);
});
addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== page) return;
  if (data.type === 'run') run(data.script);
  else if (data.type === 'theme') document.documentElement.dataset.theme = data.theme;
  else send({ type: 'pong' });
});

send({ type: 'ready' });
