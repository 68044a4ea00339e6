import { useState } from 'react';

export default function PackingList() {
  const [name, setName] = useState('');
  const [items, setItems] = useState([
    { id: 1, name: 'Tent', packed: true },
    { id: 2, name: 'Compass', packed: false },
    { id: 3, name: 'Marshmallows', packed: false },
  ]);
  const left = items.filter((item) => !item.packed);

  function add() {
    const id = (items.at(-1)?.id ?? 0) + 1;
    setItems([...items, { id, name, packed: false }]);
    setName('');
  }

  return (
    <main className="card stack">
      <h2>Packing list</h2>
      <form className="row" x-on:submit_prevent={add}>
        <input aria-label="New item" x-model_trim={name} />
        <button className="primary" disabled={!name}>
          Add
        </button>
      </form>

      <ul className="list">
        <li x-for={item in items} key={item.id}>
          <label x-class={{ done: item.packed }}>
            <input type="checkbox" x-model={item.packed} />
            {item.name}
          </label>
        </li>
      </ul>

      <p x-if={left.length > 0} className="muted">
        {left.length} left to pack
      </p>
      <p x-else className="success">
        Ready to go!
      </p>
    </main>
  );
}
