export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return <input x-on:keydown_enter_prevent={say('enter')} x-on:keydown={say('any')} />;
}
