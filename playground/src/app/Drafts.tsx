import { useState } from 'react';
import { type Draft, listDrafts, loadDraft } from '../share/draft.ts';
import { isSameProject, type Project } from '../share/project.ts';
import { Icon } from './Icon.tsx';
import { openDraft, removeDraft } from './workspace.ts';

const TIME = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
});

const titleOf = (code: string) =>
  (/export default (?:function |class )?([A-Z]\w*)(?![\w.])/.exec(code) ??
    /(?:function|class|const) ([A-Z][a-z]\w*)/.exec(code))?.[1] ?? 'Untitled';

const linesOf = ({ project }: Draft) =>
  project.code
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** Drafts often start as the same example, so each is shown by the line that the fewest others have. */
function describe(drafts: Draft[]) {
  const counts = new Map<string, number>();
  for (const line of drafts.flatMap((draft) => [...new Set(linesOf(draft))]))
    counts.set(line, (counts.get(line) ?? 0) + 1);
  const rarity = (line: string) => (counts.get(line) ?? 0) + (/^(import |[/*]|\W*$)/.test(line) ? 0.5 : 0);
  const own = loadDraft();
  return drafts.map((draft) => ({
    ...draft,
    title: titleOf(draft.project.code),
    sample: linesOf(draft).sort((a, b) => rarity(a) - rarity(b))[0] ?? 'Empty',
    isOwn: !!own && isSameProject(own, draft.project),
  }));
}

export function Drafts() {
  // They are read when the menu opens, as other tabs add to them.
  const [drafts, setDrafts] = useState<ReturnType<typeof describe>>([]);
  const load = () => setDrafts(describe(listDrafts()));

  function remove(project: Project, button: HTMLElement) {
    // The button is about to go, and the focus would go with it.
    button.closest<HTMLElement>('.menu')?.focus();
    removeDraft(project);
    load();
  }

  return (
    <>
      <button className="quiet" popoverTarget="drafts" aria-label="Drafts" x-on:click={load}>
        <Icon name="drafts" /> <span className="wide-only">Drafts</span>
      </button>
      <div id="drafts" className="menu" popover="auto" tabIndex={-1}>
        <div
          x-for={({ project, savedAt, title, sample, isOwn }, index) in drafts}
          key={index}
          className="draft"
        >
          <button
            className="quiet"
            popoverTarget="drafts"
            popoverTargetAction="hide"
            x-on:click={() => openDraft(project)}
          >
            <strong>
              {title}{' '}
              <span x-if={isOwn} className="tag">
                This tab
              </span>
            </strong>
            <small>{TIME.format(savedAt)}</small>
            <code>{sample}</code>
          </button>
          <button
            className="quiet icon"
            aria-label={`Delete ${title}`}
            title="Delete"
            x-on:click={(event) => remove(project, event.currentTarget)}
          >
            <Icon name="close" />
          </button>
        </div>
        <p x-empty>No drafts yet. What you edit is saved here, in this browser.</p>
      </div>
    </>
  );
}
