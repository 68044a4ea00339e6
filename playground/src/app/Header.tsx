import { useEffect, useRef } from 'react';
import { EXAMPLES } from '../examples/index.ts';
import type { Theme } from '../frame/protocol.ts';
import { loadDraft } from '../share/draft.ts';
import { Drafts } from './Drafts.tsx';
import { Icon } from './Icon.tsx';
import { ShareButton } from './ShareButton.tsx';
import { openDraft, openExample, type Workspace } from './workspace.ts';

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

interface Props {
  workspace: Workspace;
  theme: Theme;
  onToggleTheme(): void;
}

export function Header({ workspace, theme, onToggleTheme }: Props) {
  const { origin, revision } = workspace;
  const draft = loadDraft();
  const picker = useRef<HTMLSelectElement>(null);
  // The button that opened a draft may be gone, and the focus with it.
  useEffect(() => {
    if (revision > 0 && document.activeElement === document.body) picker.current?.focus();
  }, [revision]);
  const example = EXAMPLES.find(({ id }) => origin === `example:${id}`)?.id ?? '';

  return (
    <header className="top">
      <h1>
        <img src="./logo.svg" alt="" width={26} height={26} />
        jsx-directives <span>Playground</span>
      </h1>
      <div className="picker">
        <select ref={picker} aria-label="Example" x-model={[example, openExample]}>
          <option x-if={!example} value="" disabled>
            {origin === 'link' ? 'Shared link' : 'Your draft'}
          </option>
          <optgroup x-for={group in GROUPS} key={group} label={group}>
            <option x-for={each in EXAMPLES} x-if={each.group === group} key={each.id} value={each.id}>
              {each.title}
            </option>
          </optgroup>
        </select>
        <button x-if={draft && origin !== 'draft'} className="quiet" x-on:click={() => openDraft(draft)}>
          <Icon name="back" /> Back to my draft
        </button>
      </div>
      <div className="actions">
        <Drafts />
        <button
          x-let={{ label: `Use the ${theme === 'dark' ? 'light' : 'dark'} theme` }}
          className="quiet icon"
          aria-label={label}
          title={label}
          x-on:click={onToggleTheme}
        >
          <Icon name={theme === 'dark' ? 'sun' : 'moon'} />
        </button>
        <ShareButton />
      </div>
    </header>
  );
}
