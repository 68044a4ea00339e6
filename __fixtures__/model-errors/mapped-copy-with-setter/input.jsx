export default function App({ store }) {
  const todos = store.todos.map(decorate);
  const { setTodos } = store;
  return <input x-for={todo in todos} x-model={todo.name} />;
}
