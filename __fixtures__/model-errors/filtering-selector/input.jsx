export default function App() {
  const todos = useStore(useShallow((store) => store.todos.filter(isOpen)));
  const setTodos = useStore((store) => store.setTodos);
  return <input x-for={todo in todos} x-model={todo.name} />;
}
