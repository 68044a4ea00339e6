import { type Dispatch, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { readMessage, type Theme, type ToFrame } from '../frame/protocol.ts';
import { markAlive, markAnswered, markStarted, markStopped } from './hang-marks.ts';
import type { Action, Run } from './state.ts';

/** Pings go once a second. They are counted, not timed, so a machine that slept is not taken for a hang. */
const MAX_UNANSWERED = 6;

interface Props {
  html: string;
  run: Run;
  isLive: boolean;
  theme: Theme;
  dispatch: Dispatch<Action>;
}

// An opaque origin cannot be named.
const post = (frame: HTMLIFrameElement | null, message: ToFrame) =>
  frame?.contentWindow?.postMessage(message, '*');

export function Frame({ html, run, isLive, theme, dispatch }: Props) {
  const frame = useRef<HTMLIFrameElement>(null);
  const sendTheme = useEffectEvent(() => post(frame.current, { type: 'theme', theme }));
  useEffect(() => sendTheme(), [theme]);

  // A layout effect listens before the frame can speak.
  useLayoutEffect(() => {
    let stage: 'loading' | 'starting' | 'answered' = 'loading';
    let unanswered = 0;

    function listen({ source, data }: MessageEvent) {
      const message = source === frame.current?.contentWindow ? readMessage(data) : undefined;
      if (!message) return;
      if (message.type === 'pong') {
        unanswered = 0;
        markAlive(run.program.script);
      } else if (message.type === 'ready' && stage === 'loading') {
        stage = 'starting';
        markStarted(run.program.script);
        sendTheme();
        post(frame.current, { type: 'run', script: run.program.script });
      } else if (message.type === 'rendered' || message.type === 'failed') {
        stage = 'answered';
        markAnswered();
      }
      dispatch({ type: 'message', run, message });
    }

    const watchdog = setInterval(() => {
      if (document.hidden || stage === 'loading') return;
      if (++unanswered > MAX_UNANSWERED) dispatch({ type: 'pause' });
      else post(frame.current, { type: 'ping' });
    }, 1000);
    addEventListener('message', listen);
    return () => {
      if (stage === 'starting' && unanswered <= MAX_UNANSWERED) markAnswered();
      if (unanswered <= MAX_UNANSWERED) markStopped();
      clearInterval(watchdog);
      removeEventListener('message', listen);
    };
  }, [run, dispatch]);

  // Without allow-same-origin, the code has no way to this page or its storage.
  return (
    <iframe
      ref={frame}
      title={isLive ? 'Preview' : 'Next preview'}
      sandbox="allow-scripts allow-forms"
      srcDoc={html}
      x-class={{ pending: !isLive }}
    />
  );
}
