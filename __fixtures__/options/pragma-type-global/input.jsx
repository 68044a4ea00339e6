export default function App() {
  const [text, dispatch] = Lib.useReducer(reduce, '');
  return <input x-model={text} />;
}
