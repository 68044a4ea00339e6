import { useState } from 'react';
import { Empty, For } from 'jsx-directives/tags';

const FRUIT = ['Apple', 'Mango', 'Peach'];

export default function Bowl() {
  const [bowl, setBowl] = useState(FRUIT);
  const eat = (fruit) => setBowl(bowl.filter((other) => other !== fruit));

  return (
    <main className="card stack">
      <h2>Fruit bowl</h2>
      <For of={bowl}>
        {(fruit, { index }) => (
          <div key={fruit} className="row">
            <span className="badge">{index + 1}</span>
            <button x-on:click={() => eat(fruit)}>Eat the {fruit.toLowerCase()}</button>
          </div>
        )}
        <Empty>
          <p className="muted">All gone.</p>
          <button className="primary" x-on:click={() => setBowl(FRUIT)}>
            Refill
          </button>
        </Empty>
      </For>
    </main>
  );
}
