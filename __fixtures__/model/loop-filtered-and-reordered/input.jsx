import { useState } from 'react';

export const state = {};

export default function App() {
  const [todos, setTodos] = useState([{ id: 1, done: true }, { id: 2, title: 'b' }, { id: 3, title: 'c' }]);
  Object.assign(state, { todos, setTodos });
  return <input x-for={todo in todos} x-if={!todo.done} key={todo.id} x-model_lazy={todo.title} />;
}
