import { useState } from 'react';

export default function App() {
  const [text, setText] = useState('t');
  return (
    <>
      <p v-if={false} />
      <p v-else-if={false} />
      <p v-else v-class="a" v-show={false} x-if="kept" />
      <i v-for={n in 0} />
      <input v-empty v-model={text} />
    </>
  );
}
