import { useState } from 'react';

export default function Bill() {
  const [bill, setBill] = useState(48);
  const [percent, setPercent] = useState(15);

  return (
    <main className="card stack">
      <h2>Tip calculator</h2>
      <label className="row">
        Bill <input type="number" min={0} x-model={bill} />
      </label>
      <label className="row">
        Tip <input type="range" max={30} x-model={percent} /> {percent}%
      </label>

      {/* Name a value where it is used. */}
      <p x-if={bill > 0} x-let={{ tip: (bill * percent) / 100 }}>
        Add {tip.toFixed(2)}, and pay <strong>{(bill + tip).toFixed(2)}</strong>.
      </p>
      <p x-else className="muted">
        Nothing to pay.
      </p>
    </main>
  );
}
