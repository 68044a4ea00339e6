import { useState } from 'react';

export default function Laps() {
  const [steps, setSteps] = useState(0);
  const lap = Math.floor(steps / 3);

  return (
    <main className="card stack">
      <h2>Three steps to a lap</h2>
      <button className="primary" x-on:click={() => setSteps(steps + 1)}>
        Take a step
      </button>

      <ul className="list">
        <li>
          On every render <span className="badge">{steps}</span>
        </li>
        <li x-memo={[lap]}>
          When the lap changes <span className="badge">{steps}</span>
        </li>
        <li x-memo>
          Only once <span className="badge">{steps}</span>
        </li>
      </ul>
    </main>
  );
}
