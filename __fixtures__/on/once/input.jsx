export const log = [];
const say = (name) => () => log.push(name);

export default function App({ version = 1 }) {
  return (
    <>
      <b x-for={n in 2} key={`${version} ${n}`} x-on:click_once={say(n)} x-on:click_stop_once={say('second')} onClick={say('own')} />
      <i x-on:click_once={say('i')} />
    </>
  );
}
