import { Icon } from './Icon.tsx';
import { openDraft, type Workspace } from './workspace.ts';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const titleOf = (code: string) =>
  /export default (?:function |class )?([A-Z]\w*)/.exec(code)?.[1] ?? (code.trim().slice(0, 40) || 'Empty');

export function Drafts({ drafts }: { drafts: Workspace['previous'] }) {
  return (
    <>
      <button className="quiet" popoverTarget="drafts" aria-label="Drafts">
        <Icon name="drafts" /> <span className="wide-only">Drafts</span>
      </button>
      <div id="drafts" className="menu" popover="auto">
        <p>Earlier drafts in this browser. Opening one keeps your current draft here.</p>
        <button
          x-for={({ project, savedAt }, index) in drafts}
          key={index}
          className="quiet"
          popoverTarget="drafts"
          popoverTargetAction="hide"
          x-on:click={() => openDraft(project)}
        >
          <span>{titleOf(project.code)}</span>
          <small>{TIME.format(savedAt)}</small>
        </button>
      </div>
    </>
  );
}
