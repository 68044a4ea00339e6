export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <p x-on:click_self_prevent={say('p')}><b /></p>
      <div x-on:click_prevent_self={say('div')}><i /></div>
    </>
  );
}
