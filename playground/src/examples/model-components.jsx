import { useState } from 'react';

// Any component that takes value and onChange can be bound.
function Stars({ value, onChange }) {
  return (
    <div className="row" role="group" aria-label="Rating">
      <button
        x-for={n in 5}
        aria-label={`${n} of 5`}
        aria-pressed={n === value}
        x-class={{ active: n <= value }}
        x-on:click={() => onChange(n)}
      >
        ★
      </button>
    </div>
  );
}

export default function Review() {
  const [rating, setRating] = useState(3);

  return (
    <main className="card stack">
      <h2>How was the soup?</h2>
      <Stars x-model={rating} />
      <p className="muted">{rating} out of 5</p>
    </main>
  );
}
