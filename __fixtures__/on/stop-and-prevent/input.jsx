export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <div onClick={say('parent')}>
        <a x-on:click={say('plain')} />
        <b x-on:click_stop={say('stop')} />
        <i x-on:click_prevent={(event) => log.push(event.defaultPrevented)} />
        <u x-on:click_stop_prevent />
        <s x-on:click_prevent={undefined} />
        <form x-on:submit_prevent />
      </div>
    </>
  );
}
