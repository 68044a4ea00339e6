export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return <input x-on:blur={say('blur')} x-on:keydown_enter={say('enter')} x-model_lazy={['', say('model')]} />;
}
