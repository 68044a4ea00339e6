/** Small settings. A browser may refuse storage, and the playground then does without. */
export function stored(area: 'localStorage' | 'sessionStorage', name: string) {
  const key = `jsx-directives-playground:${name}`;
  return {
    get(): string | undefined {
      try {
        return window[area].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value: string | undefined): void {
      try {
        if (value === undefined) window[area].removeItem(key);
        else window[area].setItem(key, value);
      } catch {
        // The setting lasts for this visit only.
      }
    },
  };
}
