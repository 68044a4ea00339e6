export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <p x-on:click={say('bubble')} x-on:click_capture={say('capture')} onClickCapture={say('own')}><b onClick={say('child')} /></p>
      <div x-on:click_capture_stop><i onClick={say('never')} /></div>
    </>
  );
}
