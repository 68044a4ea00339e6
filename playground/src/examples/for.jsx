import { useState } from 'react';

const PLANETS = [
  { name: 'Mercury', days: 88 },
  { name: 'Venus', days: 225 },
  { name: 'Earth', days: 365 },
  { name: 'Mars', days: 687 },
];

export default function Planets() {
  const [query, setQuery] = useState('');
  const found = PLANETS.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));

  return (
    <main className="card stack">
      <h2>How long is a year?</h2>
      <input type="search" aria-label="Planet" placeholder="Try Pluto" x-model_trim={query} />

      <ul className="list">
        <li x-for={({ name, days }, index) in found} key={name}>
          {index + 1}. {name} <span className="badge">{days} days</span>
        </li>
        <li x-empty className="muted">
          No inner planet matches “{query}”.
        </li>
      </ul>
    </main>
  );
}
