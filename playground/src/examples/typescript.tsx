import { useState } from 'react';

interface Line {
  name: string;
  price: number;
  count: number | null;
}

export default function Basket() {
  const [lines, setLines] = useState<Line[]>([
    { name: 'Pencils', price: 1.5, count: 4 },
    { name: 'Notebooks', price: 6, count: 2 },
  ]);
  const total = lines.reduce((sum, { price, count }) => sum + price * (count ?? 0), 0);

  return (
    <main className="card stack">
      <h2>Stationery</h2>
      <label x-for={line in lines} key={line.name} className="row">
        <input type="number" min={0} x-model={line.count} />
        {line.name} <span className="muted">{line.price.toFixed(2)} each</span>
      </label>

      <p>
        Total: <strong>{total.toFixed(2)}</strong>
      </p>
      <p x-if={total >= 25} className="success">
        Delivery is free.
      </p>
      <p x-else className="muted">
        Add {(25 - total).toFixed(2)} for free delivery.
      </p>
    </main>
  );
}
