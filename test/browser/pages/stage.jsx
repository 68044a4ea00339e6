/** The page's half of scenes.js. */
import { StrictMode, useLayoutEffect, useReducer, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const log = (entry) => void window.log.push(entry);

/** Lets the test read and replace a scene's state, and render it again for no reason. */
export function useProbe(model, setModel) {
  const [, rerender] = useReducer((count) => count + 1, 0);
  useLayoutEffect(() => {
    window.model = model;
    window.setModel = (value) => flushSync(() => setModel(value));
    window.rerender = () => flushSync(rerender);
  });
}

export function start(scenes) {
  let root;
  window.reactVersion = version;
  window.show = (name, props) => {
    const Scene = scenes[name];
    root?.unmount();
    window.log = [];
    root = createRoot(document.querySelector('main'));
    flushSync(() =>
      root.render(
        <StrictMode>
          <Scene {...props} />
        </StrictMode>,
      ),
    );
    document.querySelector('input, textarea')?.focus();
  };
}
