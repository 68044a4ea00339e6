const selectOpen = (store) => store.todos.filter(isOpen);

export default function App() {
  const todos = useStore(useShallow(selectOpen));
  const setTodos = useStore((store) => store.setTodos);
  return <input x-for={todo in todos} x-model={todo.title} />;
}
