import { useCallback, useEffect, useMemo, useState } from 'react';
import { archive, fetchThreads } from './api';
import { Avatar, Badge, Spinner } from './ui';

const FOLDERS = ['Inbox', 'Starred', 'Sent', 'Archive'];
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

function age(date) {
  const days = Math.round((date - Date.now()) / 86_400_000);
  return Math.abs(days) < 7 ? relative.format(days, 'day') : date.toLocaleDateString();
}

export default function Inbox({ account, onOpen }) {
  const [folder, setFolder] = useState(FOLDERS[0]);
  const [threads, setThreads] = useState(null);
  const [error, setError] = useState(null);
  const [query, setQuery] = useState('');

  useEffect(() => {
    const controller = new AbortController();
    fetchThreads(account.id, folder, controller.signal).then(setThreads, setError);
    return () => controller.abort();
  }, [account.id, folder]);

  const visible = useMemo(
    () => (threads ?? []).filter((thread) => thread.subject.toLowerCase().includes(query.toLowerCase())),
    [threads, query],
  );

  const remove = useCallback(async (id) => {
    await archive(id);
    setThreads((all) => all.filter((thread) => thread.id !== id));
  }, []);

  return (
    <section className="inbox">
      <nav aria-label="Folders">
        <button
          x-for={name in FOLDERS}
          key={name}
          x-class={{ current: name === folder }}
          onClick={() => setFolder(name)}
        >
          {name}
        </button>
      </nav>
      <input
        type="search"
        placeholder="Search mail"
        value={query}
        onChange={(e) => setQuery(e.target.value)}
      />
      <p x-if={error} role="alert">
        Could not load {folder}: {error.message}
      </p>
      <Spinner x-else-if={!threads} size="large" />
      <ul x-else className="threads">
        <li
          x-for={(thread, index) in visible}
          key={thread.id}
          x-class={{ unread: thread.unread, odd: index % 2 }}
        >
          <Avatar user={thread.from} />
          <a href={`/mail/${thread.id}`} onClick={() => onOpen(thread)}>
            <strong>{thread.from.name}</strong> {thread.subject}
          </a>
          <Badge x-if={thread.count > 1}>{thread.count}</Badge>
          <time dateTime={thread.date.toISOString()}>{age(thread.date)}</time>
          <button type="button" aria-label="Archive" onClick={() => remove(thread.id)} />
        </li>
      </ul>
    </section>
  );
}
