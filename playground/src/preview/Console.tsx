import { useEffect, useRef, useState } from 'react';
import { Icon } from '../app/Icon.tsx';
import type { Entry } from './state.ts';

export function Console({ entries, onClear }: { entries: Entry[]; onClear(): void }) {
  // It opens for the first message, unless the visitor has said otherwise.
  const [choice, setChoice] = useState<boolean>();
  const isOpen = choice ?? entries.length > 0;
  const log = useRef<HTMLDivElement>(null);
  useEffect(() => void log.current?.scrollTo(0, log.current.scrollHeight), [entries, isOpen]);

  return (
    <div className="drawer">
      <div className="drawer-bar">
        <button className="quiet disclosure" aria-expanded={isOpen} x-on:click={() => setChoice(!isOpen)}>
          <Icon name="chevron" /> Console
          <span x-if={entries.length > 0} className="tag">
            {entries.length}
          </span>
        </button>
        <button x-if={isOpen} className="quiet push" x-on:click={onClear}>
          Clear
        </button>
      </div>
      <div ref={log} x-show={isOpen} className="entries" role="log" aria-label="Console" tabIndex={0}>
        <pre x-for={{ id, level, text, count } in entries} key={id} x-class={level}>
          <span x-if={count > 1} className="tag">
            {count}
          </span>
          {text}
        </pre>
        <pre x-empty className="debug">
          Nothing has been logged.
        </pre>
      </div>
    </div>
  );
}
