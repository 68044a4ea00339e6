import { type ReactNode, useState } from 'react';

const ESSENTIALS = [
  { id: 1, name: 'Passport', isPacked: false },
  { id: 2, name: 'Charger', isPacked: false },
];

function Page({ heading, children }: { heading: ReactNode; children: ReactNode }) {
  return (
    <main>
      <header>{heading}</header>
      {children}
    </main>
  );
}

export default function App() {
  const [items, setItems] = useState(ESSENTIALS);
  const left = items.filter((item) => !item.isPacked);
  const [name, setName] = useState('');
  const [showsPacked, setShowsPacked] = useState(true);

  function add() {
    setItems([...items, { id: Date.now(), name, isPacked: false }]);
    setName('');
  }

  function remove(id: number) {
    setItems((all) => all.filter((item) => item.id !== id));
  }

  return (
    <Page>
      <h1 x-slot:heading>Packing list</h1>
      <form x-on:submit_prevent={add} className="row">
        <input aria-label="New item" x-model_trim={name} x-on:keydown_esc={() => setName('')} />
        <button disabled={!name}>Add</button>
      </form>
      <label>
        <input type="checkbox" x-model={showsPacked} /> Show packed items
      </label>
      <ul>
        <li x-for={item in items} key={item.id} className="row" x-show={showsPacked || !item.isPacked}>
          <label x-class={{ done: item.isPacked }} x-memo_auto>
            <input type="checkbox" x-model={item.isPacked} /> {item.name}
          </label>
          <button onClick={() => remove(item.id)}>Remove</button>
        </li>
        <li x-empty>Nothing on the list</li>
      </ul>
      <p x-if={left.length > 1}>{left.length} things to pack</p>
      <p x-else-if={left[0]}>Last one: {left[0].name}</p>
      <p x-else>Ready to go</p>
      <p x-if={items.length > 0} x-let={{ share: 1 - left.length / items.length }}>
        <progress value={share} /> <strong x-wrap-if={share === 1}>{Math.round(share * 100)}%</strong>
      </p>
    </Page>
  );
}
