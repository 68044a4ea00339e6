import * as Preact from 'react';

export default function App() {
  const [text, setText] = Preact.useState('a');
  return <input x-model={text} />;
}
