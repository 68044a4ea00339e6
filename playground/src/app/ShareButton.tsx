import { useEffect, useState } from 'react';
import { Icon } from './Icon.tsx';
import { share } from './workspace.ts';

export function ShareButton() {
  const [isCopied, setIsCopied] = useState(false);
  const copy = () => void share().then(setIsCopied);

  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setIsCopied(false), 2000);
    return () => clearTimeout(timer);
  }, [isCopied]);

  useEffect(() => {
    // Saving is a habit, and the browser's own dialog would save the wrong thing.
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      void share().then(setIsCopied);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <button
      className="primary"
      title="Copy a link to this code (Ctrl+S or ⌘S)"
      aria-live="polite"
      x-on:click={copy}
    >
      <Icon name={isCopied ? 'check' : 'link'} /> {isCopied ? 'Copied' : 'Share'}
    </button>
  );
}
