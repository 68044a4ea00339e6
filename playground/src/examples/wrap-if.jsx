import { forwardRef, useState } from 'react';
import { Case, Switch } from 'jsx-directives/tags';

const PAGES = new Map([
  ['react', { title: 'React', kind: 'library', href: 'https://react.dev' }],
  ['notes', { title: 'My notes', kind: 'draft' }],
]);

const Panel = forwardRef(function Panel(props, ref) {
  return <p {...props} ref={ref} className="badge" />;
});

export default function Finder() {
  const [query, setQuery] = useState('react');
  const [hasHelp, setHasHelp] = useState(false);

  return (
    <main className="card stack" x-on:keydown_mod_slash_prevent_window={() => setHasHelp(true)}>
      <h2>Find a page, or press Ctrl+/ or ⌘/</h2>
      <input aria-label="Page" x-model_trim={query} />

      <p x-let={{ page: PAGES.get(query) }} x-if={page}>
        <a x-wrap-if={page.href} href={page.href}>
          {page.title}
        </a>
        <Switch value={page.kind} exhaustive>
          <Case is="library">, a library</Case>
          <Case is="draft">, not published</Case>
        </Switch>
      </p>
      <p x-else>No such page</p>

      <Panel x-if={hasHelp} x-on:click_outside={() => setHasHelp(false)}>
        Try “react” or “notes”. Click elsewhere to close this.
      </Panel>
    </main>
  );
}
