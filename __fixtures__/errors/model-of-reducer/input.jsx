import { useReducer } from 'react';

export default function App() {
  const [text, dispatch] = useReducer(reduce, '');
  return <input x-model={text} />;
}
