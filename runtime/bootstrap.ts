const started = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Every file that uses a directive calls this; only the first call with these settings gets through. */
export function bootstrapOnce<Settings>(
  bootstrap: (settings: Settings) => unknown,
  settings: Settings,
): void {
  const seen = started.get(bootstrap) ?? new Set();
  const json = JSON.stringify(settings);
  if (seen.has(json)) return;
  started.set(bootstrap, seen.add(json));
  bootstrap(settings);
}
