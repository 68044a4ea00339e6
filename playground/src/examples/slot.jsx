import { useState } from 'react';

// Slots arrive as ordinary props.
function Menu({ header, items, row, children }) {
  return (
    <main className="card stack">
      {header}
      <ul className="list">
        <li x-for={item in items} key={item}>
          {row(item)}
        </li>
      </ul>
      {children}
    </main>
  );
}

export default function TeaRoom() {
  const [choice, setChoice] = useState('Jasmine');

  return (
    <Menu items={['Jasmine', 'Oolong', 'Peppermint']}>
      <h2 x-slot:header>Tea room</h2>

      {/* With a value, a slot is a render prop. */}
      <label x-slot:row={tea}>
        <input type="radio" name="tea" value={tea} x-model={choice} />
        {tea}
      </label>

      <p className="muted">{choice} is on its way.</p>
    </Menu>
  );
}
