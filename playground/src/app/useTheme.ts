import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import type { Theme } from '../frame/protocol.ts';
import { stored } from '../storage.ts';

const saved = stored('localStorage', 'theme');
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(notify: () => void) {
  prefersDark.addEventListener('change', notify);
  return () => prefersDark.removeEventListener('change', notify);
}

/** Follows the system, unless the visitor has chosen the other theme. */
export function useTheme(): [Theme, toggle: () => void] {
  const system = useSyncExternalStore<Theme>(subscribe, () => (prefersDark.matches ? 'dark' : 'light'));
  const [choice, setChoice] = useState(saved.get);
  const theme = choice === 'light' || choice === 'dark' ? choice : system;
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);

  function toggle() {
    const other = theme === 'dark' ? 'light' : 'dark';
    const next = other === system ? undefined : other;
    saved.set(next);
    setChoice(next);
  }
  return [theme, toggle];
}
