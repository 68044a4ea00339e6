import { useState } from 'react';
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
