import { useState } from 'react';

export default function Form() {
  const [text, setText] = useState('a');
  return <input x-report {...{ className: 'own' }} x-class="more" x-show={text === 'a'} x-model={text} x-on:click={() => {}} />;
}
