import { useState } from 'react';

export default function Notes() {
  const [open, setOpen] = useState(true);

  return (
    <main className="card stack">
      <h2>Hidden, not gone</h2>
      <p className="muted">Type in both fields, then hide and show them.</p>
      <button className="primary" aria-expanded={open} x-on:click={() => setOpen(!open)}>
        {open ? 'Hide' : 'Show'}
      </button>

      <label x-show={open} className="stack">
        Hidden, so it keeps its text
        <input />
      </label>
      <label x-if={open} className="stack">
        Unmounted, so it starts again
        <input />
      </label>
    </main>
  );
}
