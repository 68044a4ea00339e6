import { useState } from 'react';

export default function Events() {
  const [text, setText] = useState('');
  const [log, setLog] = useState([]);
  const record = (entry) => setLog((log) => [entry, ...log].slice(0, 5));

  return (
    <main className="card stack">
      <h2>Keys and clicks</h2>
      <input
        aria-label="Message"
        placeholder="Enter sends, Esc clears"
        x-model={text}
        x-on:keydown_enter={() => record(`Sent “${text}”`)}
        x-on:keydown_esc={() => setText('')}
      />
      <div className="row">
        <button x-on:click_exact={() => record('Plain click')} x-on:click_shift={() => record('Shift-click')}>
          Click, or Shift-click
        </button>
        <button x-on:click_once={() => record('Just this once')}>Works once</button>
      </div>

      <ul className="list" aria-live="polite">
        <li x-for={(entry, index) in log} key={index}>
          {entry}
        </li>
        <li x-empty className="muted">
          Nothing yet.
        </li>
      </ul>
    </main>
  );
}
