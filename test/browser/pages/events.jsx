import { useState } from 'react';
import { createPortal } from 'react-dom';
import { log } from './stage.jsx';

export const Buttons = () => (
  <div onContextMenu={(event) => log(`menu prevented: ${event.defaultPrevented}`)}>
    <button
      x-on:click_left={() => log('left')}
      x-on:click_middle={() => log('middle')}
      x-on:click_right_prevent={() => log('right')}
    >
      Press
    </button>
  </div>
);

export const Keys = () => (
  <input
    x-on:keydown_ctrl_s_exact_prevent={() => log('save')}
    x-on:keydown_esc_pageDown={(event) => log(event.key)}
    x-on:keydown_space_prevent
  />
);

export function Once() {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)} x-on:click_once={() => log('once')}>
      {count}
    </button>
  );
}

export const Nested = () => (
  <div
    style={{ padding: 20 }}
    x-on:click_capture={() => log('capture')}
    x-on:click_self={() => log('self')}
    x-on:click={() => log('bubble')}
  >
    <button id="stop" x-on:click_stop>
      Stop
    </button>
    <button id="pass" x-on:dblclick={() => log('double')}>
      Pass
    </button>
  </div>
);

/** `by` is the event that opens the popup. */
export function Popup({ by = 'onClick', isKept }) {
  const [isOpen, setIsOpen] = useState(false);
  const [hasRow, setHasRow] = useState(true);
  const close = () => (log('close'), setIsOpen(false));
  return (
    <>
      <button id="toggle" {...{ [by]: () => setIsOpen(!isOpen) }}>
        Menu
      </button>
      <label>
        <input type="checkbox" x-model={isOpen} /> <span id="label">Open</span>
      </label>
      <input id="upload" type="checkbox" hidden />
      <button id="stopper" x-on:click_stop>
        Stop
      </button>
      <div
        id="popup"
        x-if={isKept || isOpen}
        x-show={isOpen}
        x-on:click_outside={close}
        x-on:keydown_esc_window={close}
      >
        <p id="text">Some text</p>
        <button id="browse" onClick={() => document.getElementById('upload').click()}>
          Browse
        </button>
        <button id="row" x-if={hasRow} onClick={() => setHasRow(false)}>
          Remove
        </button>
        {isOpen && createPortal(<button id="portal">Elsewhere</button>, document.body)}
      </div>
    </>
  );
}

export const Scrolling = () => (
  <div style={{ height: 3000 }}>
    <div
      id="zoom"
      style={{ height: 100 }}
      x-on:wheel_prevent={(event) => log(event.nativeEvent.defaultPrevented)}
      x-on:touchstart_prevent
      x-on:touchmove_prevent
    />
    <div id="guarded" style={{ height: 100 }} x-on:wheel_ctrl_prevent={() => log('zoom')} />
  </div>
);

export function Animated() {
  const [isRunning, setIsRunning] = useState(true);
  return (
    <>
      <style>{'@keyframes fade { to { opacity: 0.9 } }'}</style>
      <p
        id="animated"
        style={{ animation: isRunning ? 'fade 600s' : 'none' }}
        onAnimationStart={() => setIsRunning(false)}
        x-on:animationcancel={(event) => log(event.animationName)}
      >
        Text
      </p>
    </>
  );
}
