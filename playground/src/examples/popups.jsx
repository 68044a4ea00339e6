import { useState } from 'react';

const FRUIT = ['Apple', 'Cherry', 'Lemon', 'Mango', 'Melon'];

export default function Popups() {
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const [isHelpOpen, setIsHelpOpen] = useState(false);
  const [query, setQuery] = useState('');
  const close = () => setIsMenuOpen(false);

  return (
    <main className="card stack">
      <h2>Popups</h2>
      <button onClick={() => setIsMenuOpen(!isMenuOpen)}>{isMenuOpen ? 'Close' : 'Find'} fruit</button>

      {/* A click anywhere else closes it, and so does Escape wherever the focus is. */}
      <div x-if={isMenuOpen} className="stack" x-on:click_outside={close} x-on:keydown_esc_window={close}>
        <input aria-label="Search" placeholder="Searches when you pause" x-model_debounce={query} />
        <ul className="list">
          <li x-for={name in FRUIT} x-if={name.toLowerCase().includes(query.toLowerCase())} key={name}>
            {name}
          </li>
        </ul>
      </div>

      <details x-model={isHelpOpen}>
        <summary>{isHelpOpen ? 'Less' : 'More'}</summary>A details element, or a dialog, binds to a boolean.
      </details>
    </main>
  );
}
