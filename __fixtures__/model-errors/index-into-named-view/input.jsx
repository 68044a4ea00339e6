export default function App({ all, setTodos }) {
  const todos = all.filter(isOpen);
  return todos.map((todo, i) => <input x-model={todos[i].title} />);
}
