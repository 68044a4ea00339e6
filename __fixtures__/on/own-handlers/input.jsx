export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <b x-on:click={say('on')} onClick={say('own')} />
      <b onClick={say('lost')} x-on:click={say('on')} {...{ onClick: say('own') }} />
      <b {...{ onClick: say('lost') }} x-on:click={say('on')} onClick={say('own')} {...{}} />
      <b x-on:click_ctrl_stop={say('guarded')} x-on:click={say('on')} onClick={say('own')} />
      <i onClick={say('lost')} {...{ onClick: undefined }} x-on:click={say('on')} />
    </>
  );
}
