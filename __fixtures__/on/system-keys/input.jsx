export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <p
        x-on:click_ctrl={say('ctrl')}
        x-on:click_shift={say('shift')}
        x-on:click_alt={say('alt')}
        x-on:click_meta={say('meta')}
        x-on:click_ctrl_shift={say('both')}
        x-on:click_exact_ctrl={say('only ctrl')}
        x-on:click_exact={say('none')}
      />
    </>
  );
}
