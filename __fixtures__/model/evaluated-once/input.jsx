export const log = [];
const read = (name, value) => (log.push(name), value);

export default function App() {
  return (
    <>
      <input x-model={[read('text', ''), read('write', () => {})]} {...read('spread', {})} />
      <input type="checkbox" value={read('value', 1)} x-model={[read('list', []), () => {}]} />
      <input type={read('type', 'radio')} value={read('own', 1)} x-model_trim={[read('any', 1), () => {}]} />
      <select multiple={read('multiple', true)} x-model={[read('select', []), () => {}]} />
      <button x-on:click_stop={read('handler', () => {})} onClick={read('onClick', null)} />
    </>
  );
}
