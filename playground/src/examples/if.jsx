import { useState } from 'react';

export default function Water() {
  const [degrees, setDegrees] = useState(20);

  return (
    <main className="card stack">
      <h2>Water at {degrees} °C</h2>
      <input type="range" aria-label="Temperature" min={-40} max={140} x-model={degrees} />

      {/* The chain becomes one ternary. */}
      <p x-if={degrees <= 0}>Frozen solid.</p>
      <p x-else-if={degrees < 100} className="success">
        Liquid, and ready to pour.
      </p>
      <p x-else className="error">
        Boiling away!
      </p>
    </main>
  );
}
