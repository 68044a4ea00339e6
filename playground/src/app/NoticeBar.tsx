import { Icon } from './Icon.tsx';
import { type Notice, notify, openDraft } from './workspace.ts';

export function NoticeBar({ notice: { text, isError, draft, link } }: { notice: Notice }) {
  return (
    <div className="notice" x-class={{ error: isError }} role={isError ? 'alert' : 'status'}>
      <Icon x-if={isError} name="error" />
      <p>
        {text}{' '}
        <button x-if={draft} className="link" x-on:click={() => openDraft(draft)}>
          Go back to it
        </button>
      </p>
      <input
        x-if={link}
        aria-label="Link"
        readOnly
        autoFocus
        value={link}
        x-on:focus={(event) => event.target.select()}
      />
      <button className="quiet icon push" aria-label="Dismiss" x-on:click={() => notify()}>
        <Icon name="close" />
      </button>
    </div>
  );
}
