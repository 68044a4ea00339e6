import { jest } from '@jest/globals';
import { configure, fireEvent, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { captureConsole } from './console.js';
import { htmlOf } from './html.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** What React Testing Library does for the one React that it imports. */
function sendEventsThrough(act) {
  configure({
    eventWrapper(dispatch) {
      let result;
      act(() => void (result = dispatch()));
      return result;
    },
  });
}

/** The HTML that a server with the React of `modules` sends for a component. */
export function renderOnServer(modules, Component) {
  return modules.load('react-dom/server').renderToString(modules.load('react').createElement(Component));
}

/**
 * Calls `use` with an empty page that is rendered by the React of `modules`, and cleans up after it.
 * Anything printed as an error or a warning meanwhile is a failure.
 */
export async function withPage(modules, use, { isStrict = false } = {}) {
  const output = captureConsole();
  const listeners = jest.spyOn(document, 'addEventListener');
  const container = document.body.appendChild(document.createElement('div'));
  try {
    const { act, createElement, StrictMode } = modules.load('react');
    const { createRoot, hydrateRoot } = modules.load('react-dom/client');
    let root, user;
    // React's listeners on the document would keep every copy of it alive.
    let added = [];

    function start(create) {
      listeners.mockClear();
      root = create();
      added = [...listeners.mock.calls];
    }

    function element(Component, props) {
      const app = createElement(Component, props);
      return isStrict ? createElement(StrictMode, null, app) : app;
    }

    sendEventsThrough(act);
    try {
      await use({
        container,
        act,
        fireEvent,
        screen: within(container),
        get user() {
          return (user ??= userEvent.setup({ delay: null, pointerEventsCheck: 0 }));
        },
        withFakeTimers(run) {
          jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
          try {
            run((ms) => void jest.advanceTimersByTime(ms));
          } finally {
            jest.useRealTimers();
          }
        },
        html: () => htmlOf(container),
        $: (selector) => container.querySelector(selector),
        $$: (selector) => [...container.querySelectorAll(selector)],
        render(Component, props) {
          if (!root) start(() => createRoot(container));
          act(() => root.render(element(Component, props)));
        },
        hydrate(Component, html) {
          container.innerHTML = html;
          const options = { onRecoverableError: (error) => console.error(error) };
          act(() => start(() => hydrateRoot(container, element(Component), options)));
        },
      });
    } finally {
      act(() => root?.unmount());
      for (const listener of added) document.removeEventListener(...listener);
    }
  } finally {
    container.remove();
    listeners.mockRestore();
    output.stop();
  }
  if (output.messages.length > 0)
    throw new Error(`Unexpected console output:\n${output.messages.join('\n')}`);
}
