function openOf(todos) {
  return todos.filter(isOpen);
}

export default function App({ all, setTodos }) {
  const todos = openOf(all);
  return <input x-for={todo in todos} x-model={todo.title} />;
}
