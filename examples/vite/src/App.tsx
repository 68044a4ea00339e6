import { For } from 'jsx-directives/tags';
import { useState } from 'react';

export function App() {
  const [items, setItems] = useState(['Passport', 'Charger']);
  const [packed, setPacked] = useState<string[]>([]);
  const [draft, setDraft] = useState('');
  const left = items.length - packed.length;

  function add() {
    if (draft && !items.includes(draft)) setItems([...items, draft]);
    setDraft('');
  }

  return (
    <>
      <h1>Packing list</h1>
      <form x-on:submit_prevent={add}>
        <input aria-label="Item" x-model_trim={draft} />
        <button>Add</button>
      </form>
      <ul>
        <For of={items}>
          {(item) => (
            <li key={item} x-class={{ packed: packed.includes(item) }}>
              <label>
                <input type="checkbox" value={item} x-model={packed} /> {item}
              </label>
            </li>
          )}
        </For>
      </ul>
      <p x-if={left > 0}>{left} to pack</p>
      <p x-else>Ready to go</p>
      <button x-show={packed.length > 0} onClick={() => setPacked([])}>
        Unpack all
      </button>
    </>
  );
}
