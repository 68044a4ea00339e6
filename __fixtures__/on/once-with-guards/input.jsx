export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <p x-on:click_once_self_ctrl={say('p')}><b /></p>
      <input x-on:keydown_once_enter={say('enter')} />
      <i x-on:click_once_prevent />
      <u x-on:click_prevent_once />
    </>
  );
}
