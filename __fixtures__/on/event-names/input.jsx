export const log = [];
const say = (name) => () => log.push(name);
export const fields = {};
const Field = (props) => void (fields[props.name] = props);

export default function App() {
  return (
    <>
      <input x-on:keydown={say('keydown')} x-on:keyUp={say('keyUp')} x-on:dblclick={say('dblclick')} x-on:focusin={say('focusin')} x-on:focusout={say('focusout')} />
      <p x-on:doubleClick={say('doubleClick')} x-on:mouseenter={say('mouseenter')} />
      <Field name="a" x-on:save={(...args) => args} x-on:valueChange={say()} x-on:row-click={say()} x-on:pointerdown={say()} />
    </>
  );
}
