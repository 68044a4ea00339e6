import { useState } from 'react';

export default function Pizza() {
  const [order, setOrder] = useState({ size: 'Medium', crust: 'Thin', toppings: ['Basil'], note: '' });

  return (
    <main className="card stack">
      <h2>Build a pizza</h2>
      <div className="row" role="radiogroup" aria-label="Size">
        <label x-for={size in ['Small', 'Medium', 'Large']} key={size}>
          <input type="radio" name="size" value={size} x-model={order.size} />
          {size}
        </label>
      </div>

      {/* Checkboxes add their value to an array, or remove it. */}
      <div className="row" role="group" aria-label="Toppings">
        <label x-for={topping in ['Basil', 'Olives', 'Chilli']} key={topping}>
          <input type="checkbox" value={topping} x-model={order.toppings} />
          {topping}
        </label>
      </div>

      <select aria-label="Crust" x-model={order.crust}>
        <option value="Thin">Thin crust</option>
        <option value="Deep">Deep pan</option>
      </select>
      <input aria-label="Note" placeholder="A note for the kitchen" x-model={order.note} />

      <pre>{JSON.stringify(order, null, 2)}</pre>
    </main>
  );
}
