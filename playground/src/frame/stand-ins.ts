/** What an app takes for granted, and a sandboxed frame with no bundler lacks. None of it reaches outside the frame. */

export const META = { env: { MODE: 'development', DEV: true, PROD: false, SSR: false, BASE_URL: '/' } };

const BLANK_IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`;

export function assetFor(name: string): unknown {
  console.info(`The preview has no ${name}, and runs without it.`);
  if (!/ss$/.test(name)) return BLANK_IMAGE;
  // In a CSS module, each class stands for itself.
  return new Proxy({}, { get: (_, key) => (key === '__esModule' ? undefined : key) });
}

/** It lasts as long as the frame, which is until the next edit. */
function memoryStorage(): Storage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(String(key)) ?? null,
    setItem: (key, value) => void items.set(String(key), String(value)),
    removeItem: (key) => void items.delete(String(key)),
    clear: () => items.clear(),
  };
}

export function provideGlobals(): void {
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage() });
  Object.assign(window, {
    process: { env: { NODE_ENV: 'development' } },
    // The sandbox allows no dialog, with which code could lock the page.
    alert: (text = '') => console.info(`alert: ${text}`),
    confirm: (text = '') => (console.info(`confirm: ${text} The preview answers OK.`), true),
    prompt: (text = '', answer = '') => (
      console.info(`prompt: ${text} The preview answers "${answer}".`),
      answer
    ),
  });
}
