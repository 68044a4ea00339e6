/** The page's half of scenes.js. */
import { StrictMode, useLayoutEffect, useReducer, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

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

  /** Shows a scene as a server sends it. The page comes alive when `window.hydrate` is called. */
  window.serve = (name) => {
    const Scene = scenes[name];
    const app = (
      <StrictMode>
        <Scene />
      </StrictMode>
    );
    root?.unmount();
    Object.assign(window, { log: [], model: undefined });
    // A container that React has used keeps its listeners.
    const main = document.createElement('main');
    document.querySelector('main').replaceWith(main);
    main.innerHTML = renderToString(app);
    window.hydrate = () => void (root = hydrateRoot(main, app));
  };
}
