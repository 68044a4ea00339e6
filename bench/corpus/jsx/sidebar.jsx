import { createContext, useContext, useEffect, useState } from 'react';
import { Icon, Link, useLocation } from './ui';

const Collapsed = createContext(false);

function useStored(key, initial) {
  const [value, setValue] = useState(() => JSON.parse(localStorage.getItem(key)) ?? initial);
  useEffect(() => localStorage.setItem(key, JSON.stringify(value)), [key, value]);
  return [value, setValue];
}

function Entry({ entry, depth }) {
  const { pathname } = useLocation();
  const isCollapsed = useContext(Collapsed);
  const [isOpen, setOpen] = useState(pathname.startsWith(entry.path));
  return (
    <li style={{ paddingLeft: depth * 12 }} x-class={{ active: pathname === entry.path }}>
      <Link to={entry.path} title={entry.label} onClick={() => setOpen(!isOpen)}>
        <Icon name={entry.icon ?? 'page'} />
        <span x-if={!isCollapsed}>{entry.label}</span>
      </Link>
      <ul x-if={isOpen && entry.children}>
        <Entry x-for={child in entry.children} key={child.path} entry={child} depth={depth + 1} />
      </ul>
    </li>
  );
}

export function Sidebar({ entries, user, onSignOut }) {
  const [isCollapsed, setCollapsed] = useStored('sidebar', false);
  return (
    <Collapsed value={isCollapsed}>
      <aside aria-label="Main menu">
        <button aria-expanded={!isCollapsed} onClick={() => setCollapsed(!isCollapsed)}>
          <Icon name="menu" />
        </button>
        <ul>
          <Entry x-for={entry in entries} key={entry.path} entry={entry} depth={0} />
        </ul>
        <footer>
          <button x-if={user} onClick={onSignOut}>
            Sign out {user.name}
          </button>
          <Link x-else to="/sign-in">
            Sign in
          </Link>
        </footer>
      </aside>
    </Collapsed>
  );
}
