export const log = [];
const say = (name) => () => log.push(name);
const own = { onChange: say('own') };

export default function App() {
  return (
    <>
      <input x-on:change={say('on')} x-on:change_stop={say('stop')} onChange={say('own')} x-model={['', say('model')]} />
      <input x-model_trim={['', say('model')]} {...own} x-on:change={say('on')} x-on:change_stop={say('stop')} />
      <input x-on:change={say('on')} {...own} type="checkbox" x-model={[false, say('model')]} x-on:change_stop={say('stop')} />
      <input type="radio" value="a" x-on:change={say('on')} x-model={['', say('model')]} x-on:change_stop={say('stop')} onChange={say('own')} />
      <input {...own} onChange={say('lost')} x-on:change={say('on')} x-model={['', say('model')]} x-on:change_stop={say('stop')} {...own} {...null} />
      <select x-on:change={say('on')} x-model={['', say('model')]} x-on:change_stop={say('stop')} {...own}><option value="a" /></select>
    </>
  );
}
