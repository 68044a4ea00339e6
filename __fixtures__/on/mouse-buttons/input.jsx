export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <p x-on:mousedown_left={say('left')} x-on:mousedown_middle={say('middle')} x-on:mousedown_right={say('right')} />
      <b x-on:click_left={say('left')} x-on:click_middle={say('middle')} x-on:click_right_prevent={say('right')} />
    </>
  );
}
