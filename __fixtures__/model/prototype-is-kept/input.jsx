import { useState } from 'react';

class Person {
  name = 'a';
  greet() {
    return `hi ${this.name}`;
  }
}
export default function App() {
  const [state, setState] = useState({ person: new Person() });
  return (
    <>
      <input x-model={state.person.name} />
      <p>{state.person.greet()}</p>
    </>
  );
}
