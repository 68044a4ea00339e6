/** What an app takes for granted, and a sandboxed frame with no bundler lacks. None of it reaches outside the frame. */

export const META = { env: { MODE: 'development', DEV: true, PROD: false, SSR: false, BASE_URL: '/' } };

const BLANK_IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`;

export function assetFor(name: string): unknown {
  console.info(`The preview has no ${name}, and runs without it.`);
  if (name.endsWith('?react')) return () => null;
  if (!/ss$/.test(name)) return BLANK_IMAGE;
  // In a CSS module, each class stands for itself.
  return new Proxy({}, { get: (_, key) => (key === '__esModule' ? undefined : key) });
}

/** It lasts as long as the frame, which is until the next edit. */
function memoryStorage(): Storage {
  // As in a browser, each item is a property too.
  const storage: Storage = Object.create({
    get length() {
      return Object.keys(storage).length;
    },
    key: (index: number) => Object.keys(storage)[index] ?? null,
    getItem: (key: string) => (Object.hasOwn(storage, key) ? String(storage[key]) : null),
    setItem: (key: string, value: string) => void (storage[key] = String(value)),
    removeItem: (key: string) => void delete storage[key],
    clear: () => Object.keys(storage).forEach(storage.removeItem),
  });
  return storage;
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
