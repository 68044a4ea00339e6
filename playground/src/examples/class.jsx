import { useState } from 'react';

const STEPS = ['Grind', 'Brew', 'Pour', 'Enjoy'];

export default function Coffee() {
  const [current, setCurrent] = useState(1);

  return (
    <main className="card stack">
      <h2>Making coffee</h2>
      <div className="row">
        <button
          x-for={(step, index) in STEPS}
          key={step}
          x-class={{ done: index < current, active: index === current }}
          aria-current={index === current && 'step'}
          x-on:click={() => setCurrent(index)}
        >
          {step}
        </button>
      </div>

      {/* It adds to className, and takes strings, arrays and objects. */}
      <p>
        <span className="badge" x-class={current === STEPS.length - 1 && 'success'}>
          Step {current + 1} of {STEPS.length}
        </span>
      </p>
    </main>
  );
}
