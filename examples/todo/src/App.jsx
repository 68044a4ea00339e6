import { useState } from 'react';
import { Checkbox, Choice } from './controls.jsx';

const FILTERS = { All: () => true, Active: (todo) => !todo.done, Done: (todo) => todo.done };

export function App({ initialTodos = [] }) {
  const [todos, setTodos] = useState(initialTodos);
  const [draft, setDraft] = useState('');
  const [view, setView] = useState({ filter: 'All', search: '' });
  const [editingId, setEditingId] = useState(null);

  const left = todos.filter(FILTERS.Active).length;
  const matches = (todo) => todo.title.toLowerCase().includes(view.search.toLowerCase());
  // A task must not vanish from the search results while it is being renamed.
  const isListed = (todo) => FILTERS[view.filter](todo) && (matches(todo) || todo.id === editingId);

  function add(event) {
    event.preventDefault();
    const id = Math.max(0, ...todos.map((todo) => todo.id)) + 1;
    setTodos([...todos, { id, title: draft.trim(), done: false }]);
    setDraft('');
  }

  return (
    <main>
      <h1>To do</h1>
      <form onSubmit={add}>
        <input aria-label="New task" placeholder="What needs doing?" x-model={draft} />
        <button disabled={!draft.trim()}>Add</button>
      </form>

      <div className="filters" x-show={todos.length > 0}>
        <input type="search" aria-label="Search" placeholder="Search" x-model={view.search} />
        <Choice options={Object.keys(FILTERS)} x-model={view.filter} />
      </div>

      <ul>
        <li
          x-for={todo in todos}
          x-if={isListed(todo)}
          key={todo.id}
          className="todo"
          x-class={{ done: todo.done }}
        >
          <Checkbox label={`Finish ${todo.title}`} x-model={todo.done} />
          <input
            className="title"
            aria-label="Title"
            x-model={todo.title}
            onFocus={() => setEditingId(todo.id)}
            onBlur={() => setEditingId(null)}
          />
          <button
            aria-label={`Remove ${todo.title}`}
            onClick={() => setTodos(todos.filter((each) => each !== todo))}
          >
            ×
          </button>
        </li>
        <li x-empty>Nothing to do yet.</li>
      </ul>

      <footer x-if={todos.length > 0}>
        <p x-if={left === 0}>All done!</p>
        <p x-else-if={left === 1}>One task left</p>
        <p x-else>{left} tasks left</p>
        <button x-show={left < todos.length} onClick={() => setTodos(todos.filter(FILTERS.Active))}>
          Clear finished
        </button>
      </footer>
    </main>
  );
}
