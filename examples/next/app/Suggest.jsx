'use client';

import { useState } from 'react';

export function Suggest({ initialTitle }) {
  const [title, setTitle] = useState(initialTitle);
  return (
    <section>
      <input aria-label="Next book" x-model_trim={title} />
      <p x-if={title}>Next up: {title}</p>
      <p x-else>Suggest a book</p>
      <button x-show={title} x-on:click={() => setTitle('')}>
        Clear
      </button>
    </section>
  );
}
