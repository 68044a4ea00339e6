import { useState } from 'react';
import { Else, ElseIf, If } from 'jsx-directives/tags';

export default function Battery() {
  const [charge, setCharge] = useState(60);

  return (
    <main className="card stack">
      <h2>Battery at {charge}%</h2>
      <input type="range" aria-label="Charge" x-model={charge} />

      {/* The tags and their import are compiled away. */}
      <If when={charge < 20}>
        <p className="error">Running low.</p>
        <button className="primary" x-on:click={() => setCharge(100)}>
          Plug in
        </button>
        <ElseIf when={charge < 100}>
          <p>About {Math.round(charge / 10)} hours left.</p>
        </ElseIf>
        <Else>
          <p className="success">Fully charged.</p>
        </Else>
      </If>
    </main>
  );
}
